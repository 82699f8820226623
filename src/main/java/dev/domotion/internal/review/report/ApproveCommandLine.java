package dev.domotion.internal.review.report;

import dev.domotion.internal.review.build.BuildTree;
import dev.domotion.internal.review.build.ShellWords;
import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The commands that a failure, a report and a summary offer for copying. */
public final class ApproveCommandLine {
  private static final Path DEFAULT_OUTPUT = Path.of("target", "domotion");

  /** A flag, a wildcard, or a letter that a console may print as the wildcard "?". */
  private static final Pattern MISREAD = Pattern.compile("^[-@]|[*?]|[^ -~]");

  private final Path here = Path.of("").toAbsolutePath();
  private final Path root = BuildTree.rootOf(here);
  private final Path folder;
  private final String output;
  private final List<Origin> origins;

  /**
   * In a build of several modules the commands name their folder in full. So they work from the
   * root as from a module, and take no results but those that were shown.
   */
  public ApproveCommandLine(Path folder, List<Origin> origins) {
    boolean implied =
        folder.equals(here.resolve(DEFAULT_OUTPUT))
            && root.equals(here)
            && BuildTree.modulesOf(here).isEmpty();
    this.output = implied ? "" : " --output " + ShellWords.quote(ShellWords.slashed(folder));
    this.folder = folder;
    this.origins = List.copyOf(origins);
  }

  /** What comes before the names of any results. */
  String start() {
    return OwnProgram.words() + " approve";
  }

  /** What must follow them: nothing, or folders. */
  String option() {
    return output + (origins.size() == 1 ? snapshots(origins.get(0)) : "");
  }

  String all() {
    return start() + " --all" + option();
  }

  String review() {
    return OwnProgram.words() + " review" + option();
  }

  /** Where the output folder lies in a checkout of a Maven build, if that needs no quotes. */
  Optional<String> placeInCheckout() {
    return Optional.of(folder)
        .filter(path -> path.startsWith(root) && Files.isRegularFile(root.resolve("pom.xml")))
        .map(path -> ShellWords.slashed(root.relativize(path)))
        .filter(path -> ShellWords.quote(path).equals(path));
  }

  String of(CauseGroup group) {
    return start() + " --cause " + group.id() + option();
  }

  /** The command that approves this result and no other. */
  public String of(Entry entry) {
    return start() + " " + word(entry) + output + snapshots(entry.origin());
  }

  /** A name that no quoting makes safe in every shell is replaced by the result's short key. */
  static String word(Entry entry) {
    String id = entry.id();
    return ShellWords.isPortable(id) && !MISREAD.matcher(id).find()
        ? ShellWords.quote(id)
        : entry.key();
  }

  /** The command does not get the build's settings. Another machine's folder is of no use. */
  private String snapshots(Origin origin) {
    boolean local = origin.localProject().filter(project -> project.startsWith(root)).isPresent();
    return local && !origin.snapshots().equals(origin.project() + "/" + Settings.DEFAULT_SNAPSHOTS)
        ? " --snapshots " + ShellWords.quote(origin.snapshots())
        : "";
  }
}
