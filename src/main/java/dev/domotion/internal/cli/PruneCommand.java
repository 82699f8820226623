package dev.domotion.internal.cli;

import dev.domotion.internal.review.BuildResults;
import dev.domotion.internal.review.approve.Checkout;
import dev.domotion.internal.review.approve.Pruning;
import dev.domotion.internal.review.approve.RunParts;
import dev.domotion.internal.review.approve.SnapshotFolder;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.io.Words;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    PrintWriter out = spec.commandLine().getOut();
    Optional<BuildResults> modules = folders.modules();
    List<Finding> findings = new ArrayList<>();
    for (OutputFolder output :
        modules.map(BuildResults::sources).orElseGet(() -> List.of(folders.output(out::println)))) {
      StoredRun run = output.load();
      Checkout checkout = folders.checkout(output, run);
      List<StoredRun> parts = RunParts.of(run, checkout::snapshots);
      for (StoredRun part : parts) {
        SnapshotFolder snapshots = checkout.snapshots(part.origin());
        Pruning pruning = Pruning.of(part, snapshots, checkout.build(part.origin()), unfiltered);
        // The last build may have left a module out, whose results are then older than its tests.
        findings.add(
            new Finding(
                snapshots,
                modules.isPresent() ? pruning.asOf(output.written(), snapshots) : pruning));
      }
      modules.ifPresent(build -> out.println(build.describe(output)));
    }
    for (Finding finding : findings) {
      if (findings.size() > 1) {
        out.println("In " + FolderOptions.shown(finding.snapshots().root()) + ":");
      }
      prune(finding.pruning(), finding.snapshots(), out);
    }
  }

  private record Finding(SnapshotFolder snapshots, Pruning pruning) {}

  private void prune(Pruning pruning, SnapshotFolder snapshots, PrintWriter out) {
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
