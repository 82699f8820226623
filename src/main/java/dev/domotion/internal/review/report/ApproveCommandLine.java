package dev.domotion.internal.review.report;

import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Origin;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The commands that a static report offers for copying. */
final class ApproveCommandLine {
  private static final Path DEFAULT_OUTPUT = Path.of("target", "domotion");
  private static final Pattern BARE = Pattern.compile("[\\w./:][\\w./:~-]*");

  /** What means something between quotes, or ends them, in sh, PowerShell or cmd. */
  private static final Pattern RISKY = Pattern.compile("[\"\\\\$`!%\\p{C}\u201c-\u201e]|^[-@]");

  private final String option;

  ApproveCommandLine(Path output) {
    Path here = Path.of("").toAbsolutePath();
    Path shown = output.startsWith(here) && !output.equals(here) ? here.relativize(output) : output;
    String folder = Origin.portable(shown);
    option = shown.equals(DEFAULT_OUTPUT) ? "" : " --output " + quotePath(folder);
  }

  String all() {
    return "domotion approve --all" + option;
  }

  /** What must follow the names of any results: nothing, or the output folder. */
  String option() {
    return option;
  }

  String of(CauseGroup group) {
    return "domotion approve --cause " + group.id() + option;
  }

  String of(Entry entry) {
    return "domotion approve " + word(entry) + option;
  }

  /** A name that no quoting makes safe in every shell is replaced by the result's short key. */
  static String word(Entry entry) {
    String id = entry.id();
    return RISKY.matcher(id).find()
        ? entry.key()
        : BARE.matcher(id).matches() ? id : '"' + id + '"';
  }

  private static String quotePath(String path) {
    return BARE.matcher(path).matches() ? path : "'" + path.replace("'", "'\\''") + "'";
  }
}
