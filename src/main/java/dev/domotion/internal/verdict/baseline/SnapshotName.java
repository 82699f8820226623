package dev.domotion.internal.verdict.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Hashes;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a snapshot is called, on disk and in messages. File names are legal on Linux, macOS and
 * Windows; one that had to be altered ends in a hash of the original, so that it stays distinct.
 *
 * @param folder the class's folder
 * @param file the file name without its extension
 * @param title the name in messages and in the report
 */
public record SnapshotName(String folder, String file, String title) {
  /** Two such names and a checkout's own path stay within the 260 characters of Windows. */
  private static final int MAX_BYTES = 96;

  private static final int HASH_DIGITS = 8;
  private static final Pattern ILLEGAL =
      Pattern.compile("(?:[<>:\"/\\\\|?*\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]|\\.{2,})+");
  private static final Pattern LOOSE_ENDS = Pattern.compile("^[-. ]+|[-. ]+$");

  /** Windows reserves these with any extension. */
  private static final Pattern RESERVED =
      Pattern.compile("(?i)^(con|prn|aux|nul|conin\\$|conout\\$|(?:com|lpt)[0-9¹²³]) *(?=\\.|$)");

  /** The name of a test's snapshot; {@code name} is the user's, or else the method's. */
  static SnapshotName of(TestIdentity test, String name) {
    if (name.isBlank()) {
      throw new DomotionException(
          "A snapshot's name is blank. Give it one, or call matchesBaseline() without a name.");
    }
    StringBuilder full = new StringBuilder(name);
    for (String label : test.invocations()) {
      if (!spellsOut(name, label)) {
        full.append('.').append(label);
      }
    }
    return new SnapshotName(
        folderName(test.qualifiedClass()),
        fileName(full.toString()),
        test.simpleClass() + "." + full);
  }

  /** The file name, without extension, that a snapshot of this name gets. */
  public static String fileName(String name) {
    // macOS takes the composed and the decomposed spelling of an accent for one name.
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    String legal = ILLEGAL.matcher(composed).replaceAll("-");
    legal = LOOSE_ENDS.matcher(legal).replaceAll("");
    legal = RESERVED.matcher(legal).replaceFirst("$1_");
    if (legal.equals(composed) && bytes(legal) <= MAX_BYTES) {
      return legal;
    }
    String hash = Hashes.sha256(composed).substring(0, HASH_DIGITS);
    return legal.isEmpty() ? hash : shorten(legal) + "-" + hash;
  }

  /** The path below the snapshots folder, with forward slashes and without an extension. */
  public String path() {
    return folder + "/" + file;
  }

  /** Equal for names that a file system which ignores case takes for the same. */
  public static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  /**
   * The folder of a class's baselines. A name too long for one loses its leading packages.
   *
   * @param className qualified, with a dot or a dollar sign before each nested class
   */
  public static String folderName(String className) {
    String qualifiedClass = className.replace('$', '.');
    if (bytes(qualifiedClass) <= MAX_BYTES) {
      return fileName(qualifiedClass);
    }
    String tail = qualifiedClass;
    while (bytes(tail) > MAX_BYTES - HASH_DIGITS - 1 && tail.contains(".")) {
      tail = tail.substring(tail.indexOf('.') + 1);
    }
    return fileName(tail + "-" + Hashes.sha256(qualifiedClass).substring(0, HASH_DIGITS));
  }

  /** A number in a name, as in "step-2", says nothing about which invocation made it. */
  private static boolean spellsOut(String name, String label) {
    return label.codePoints().anyMatch(Character::isLetter)
        && Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(label) + "(?![\\p{L}\\p{N}])")
            .matcher(name)
            .find();
  }

  private static String shorten(String name) {
    String start = name.substring(0, Math.min(name.length(), MAX_BYTES));
    while (bytes(start) > MAX_BYTES - HASH_DIGITS - 1) {
      start = start.substring(0, start.offsetByCodePoints(start.length(), -1));
    }
    return start;
  }

  private static int bytes(String name) {
    return name.getBytes(UTF_8).length;
  }
}
