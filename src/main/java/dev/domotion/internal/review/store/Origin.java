package dev.domotion.internal.review.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.domotion.internal.review.build.BuildTree;
import dev.domotion.internal.review.build.ShellWords;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a result was made. The paths are text with forward slashes, since they may be another
 * machine's.
 *
 * @param project the working directory
 * @param snapshots the snapshots folder; empty for a comparison of files
 * @param module the project's path from the root of its build, {@code .} for the root itself, or
 *     empty where that is not known
 */
public record Origin(
    String project, String snapshots, @JsonInclude(JsonInclude.Include.NON_EMPTY) String module) {
  public static final Origin NONE = new Origin("", "", "");

  private static final String ROOT = ".";

  public static Origin of(Path project, Path snapshots) {
    String module = ShellWords.slashed(BuildTree.rootOf(project).relativize(project));
    return new Origin(
        ShellWords.slashed(project),
        ShellWords.slashed(snapshots.toAbsolutePath()),
        module.isEmpty() ? ROOT : module);
  }

  /** Whether the project is known to lie below the root of its build. */
  public boolean inModule() {
    return !module.isEmpty() && !module.equals(ROOT);
  }

  /** What sets the id of a result apart from those of other modules, such as {@code web/}. */
  public String prefix() {
    return inModule() ? module + "/" : "";
  }

  /** The project's folder, if this machine has one at that path. */
  public Optional<Path> localProject() {
    return local(project);
  }

  /** The snapshots folder, if this machine has one at that path. */
  public Optional<Path> localSnapshots() {
    return local(snapshots);
  }

  /** The way from the project to its snapshots, unless they lie outside its build. */
  public Optional<String> snapshotsFromProject() {
    int depth = inModule() ? module.split("/", -1).length : 0;
    String base = project;
    for (int up = 0; up <= depth; up++) {
      if (snapshots.startsWith(base + "/")) {
        return Optional.of("../".repeat(up) + snapshots.substring(base.length() + 1));
      }
      base = base.substring(0, Math.max(0, base.lastIndexOf('/')));
    }
    return Optional.empty();
  }

  /** Whether both mean one folder of a build, wherever that was checked out. */
  public boolean samePlace(Origin other) {
    boolean known = !module.isEmpty() && !other.module.isEmpty();
    return (known ? module.equals(other.module) : project.equals(other.project))
        && snapshotsFromProject().equals(other.snapshotsFromProject());
  }

  private static Optional<Path> local(String path) {
    return Optional.of(new File(path))
        .filter(file -> file.isAbsolute() && file.isDirectory())
        .map(file -> file.toPath().normalize());
  }
}
