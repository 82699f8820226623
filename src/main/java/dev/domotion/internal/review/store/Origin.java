package dev.domotion.internal.review.store;

import java.nio.file.Path;

/**
 * Where a run took place. The paths are text with forward slashes, since they may be another
 * machine's.
 *
 * @param project the working directory
 * @param snapshots the snapshots folder; empty for a comparison of files
 */
public record Origin(String project, String snapshots) {
  public static final Origin NONE = new Origin("", "");

  public static Origin here(Path snapshots) {
    return new Origin(portable(Path.of("").toAbsolutePath()), portable(snapshots.toAbsolutePath()));
  }

  /** A path with forward slashes. */
  public static String portable(Path path) {
    return path.normalize().toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
