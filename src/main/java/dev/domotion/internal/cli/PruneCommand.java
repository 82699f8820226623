package dev.domotion.internal.cli;

import dev.domotion.internal.review.approve.Pruning;
import dev.domotion.internal.review.approve.SnapshotFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Words;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code domotion prune}. */
@Command(name = "prune", description = "List the baselines that, by the last run, no test uses.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class PruneCommand implements Runnable {
  @Option(names = "--delete", description = "Delete them.")
  private boolean delete;

  @Option(
      names = "--unfiltered",
      description = "Vouch that the run left out no invocation of a parameterised or dynamic test.")
  private boolean unfiltered;

  @Mixin private FolderOptions folders;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    StoredRun run = folders.output().load();
    SnapshotFolder snapshots = folders.snapshots(run);
    Pruning pruning = Pruning.of(run, snapshots, FolderOptions.workingFolder(), unfiltered);
    PrintWriter out = spec.commandLine().getOut();
    pruning.unused().stream()
        .flatMap(baseline -> Pruning.files(snapshots, baseline).stream())
        .forEach(file -> out.println(FolderOptions.shown(file)));
    int count = pruning.unused().size();
    if (count == 0) {
      out.println("Nothing to prune.");
    } else if (delete) {
      pruning.delete(snapshots);
      out.println("Deleted " + Words.count(count, "baseline") + " that no test uses.");
    } else {
      out.println(
          "Found "
              + Words.count(count, "baseline")
              + " that no test uses. Add --delete to delete.");
    }
    if (pruning.unfinished() > 0) {
      out.println(
          "Kept "
              + Words.count(pruning.unfinished(), "baseline")
              + " of classes in which a test did not run or did not pass.");
    }
    if (pruning.ofInvocations() > 0) {
      out.println(
          "Kept "
              + Words.count(pruning.ofInvocations(), "baseline")
              + " that an invocation left out of the run might use."
              + " If it left out none, add --unfiltered.");
    }
  }
}
