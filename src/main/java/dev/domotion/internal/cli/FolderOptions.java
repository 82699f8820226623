package dev.domotion.internal.cli;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.BuildResults;
import dev.domotion.internal.review.approve.Checkout;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The two folders of the commands that act on the last run. A flag overrides the setting. */
final class FolderOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "The run's output folder. Default: domotion.output, target/domotion or build/domotion, of this project and its modules.")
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

  /** The folder that was named, or else one with the results of the project and its modules. */
  OutputFolder output(Consumer<String> notes) {
    return output == null
        ? new BuildResults(workingFolder()).joined(notes)
        : new OutputFolder(output);
  }

  /** The project and its modules, unless an output folder was named. */
  Optional<BuildResults> modules() {
    Optional<BuildResults> build =
        output == null
            ? Optional.of(new BuildResults(workingFolder())).filter(BuildResults::spansModules)
            : Optional.empty();
    if (snapshots != null && build.filter(found -> found.sources().size() > 1).isPresent()) {
      throw new DomotionException(
          "Several modules have results, and --snapshots is one folder. Name one module's results with --output too.");
    }
    return build;
  }

  Checkout checkout(OutputFolder folder, StoredRun run) {
    return new Checkout(workingFolder(), folder, run, snapshots);
  }
}
