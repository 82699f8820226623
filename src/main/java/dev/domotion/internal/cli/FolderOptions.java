package dev.domotion.internal.cli;

import dev.domotion.internal.review.approve.SnapshotFolder;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The two folders of the commands that act on the last run. A flag overrides the setting. */
final class FolderOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The run's output folder. Default: domotion.output, or target/domotion.")
  private @Nullable Path output;

  @Option(
      names = "--snapshots",
      paramLabel = "DIR",
      description = "The baselines. Default: domotion.snapshots, or the folder that the run used.")
  private @Nullable Path snapshots;

  static Path workingFolder() {
    return Path.of("").toAbsolutePath();
  }

  /** A path as short as it can be said from the working folder. */
  static Path shown(Path path) {
    return path.startsWith(workingFolder()) ? workingFolder().relativize(path) : path;
  }

  OutputFolder output() {
    return new OutputFolder(output == null ? Settings.fromSystem().output() : output);
  }

  SnapshotFolder snapshots(StoredRun run) {
    Settings settings = Settings.fromSystem();
    if (snapshots != null) {
      settings = settings.with(Settings.SNAPSHOTS, snapshots.toAbsolutePath().toString());
    }
    return SnapshotFolder.of(settings, run.origin(), workingFolder());
  }
}
