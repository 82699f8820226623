package dev.domotion.internal.review.build;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Spells the words of a command so that sh, PowerShell and cmd all read them alike. */
public final class ShellWords {
  /** PowerShell splits a word that starts with a dash at its first dot, so that needs quotes. */
  private static final Pattern BARE = Pattern.compile("[\\w./:][\\w./:~-]*|--?[a-zA-Z][a-z-]*");

  /** What means something between double quotes, or ends them, in one of the three. */
  private static final Pattern ACTIVE = Pattern.compile("[\"\\\\$`!%\\p{C}\u201c-\u201e]");

  private ShellWords() {}

  /** Whether all three shells take the word that {@link #quote} gives for this text. */
  public static boolean isPortable(String text) {
    return !ACTIVE.matcher(text).find();
  }

  /** A text that is not portable is spelled for sh, and on Windows for PowerShell. */
  public static String quote(String text) {
    if (BARE.matcher(text).matches()) {
      return text;
    }
    if (isPortable(text)) {
      return '"' + text + '"';
    }
    String inner =
        File.separatorChar == '\\'
            ? text.replaceAll("['\u2018-\u201b]", "$0$0")
            : text.replace("'", "'\\''");
    return "'" + inner + "'";
  }

  /** A path with forward slashes, which Java takes on Windows too. */
  public static String slashed(Path path) {
    return path.normalize().toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
