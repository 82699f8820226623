package dev.domotion.internal.cli;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.review.approve.Approvals;
import dev.domotion.internal.review.approve.CauseSelection;
import dev.domotion.internal.review.approve.Selection;
import dev.domotion.internal.review.report.GroupWording;
import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code domotion approve}. */
@Command(
    name = "approve",
    description = "Make the last run's candidates the baselines, without running the tests again.",
    footer = "%nExit codes: 0 approved, 1 something was refused or nothing matched, 2 usage error.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ApproveCommand implements Callable<Integer> {
  private static final int MAX_LISTED = 20;

  @Parameters(
      paramLabel = "PATTERN",
      description = "A result's name, a part of it, or a name with * and ? in it.")
  private List<String> patterns = List.of();

  @Option(names = "--all", description = "Approve every candidate.")
  private boolean all;

  @Option(
      names = "--cause",
      paramLabel = "CAUSE",
      description =
          "Approve the snapshots in which only this changed: a group's id, or words of a cause such as 'nav.site-header background-color'. Repeat it for several.")
  private List<String> causes = List.of();

  @Mixin private FolderOptions folders;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    if (all && !patterns.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "Give a pattern or --all, not both.");
    }
    OutputFolder output = folders.output(spec.commandLine().getOut()::println);
    if (!causes.isEmpty()) {
      return approveCauses(output);
    }
    if (!all && (patterns.isEmpty() || patterns.stream().anyMatch(String::isBlank))) {
      String known = output.hasRun() ? " " + offer(output.load()) : "";
      throw new ParameterException(spec.commandLine(), "Give a pattern, --cause or --all." + known);
    }
    StoredRun run = output.load();
    List<Entry> chosen =
        all
            ? run.candidates()
            : patterns.stream()
                .flatMap(pattern -> select(run, pattern).stream())
                .distinct()
                .toList();
    if (chosen.isEmpty()) {
      spec.commandLine().getOut().println("The last run left nothing to approve.");
      return 0;
    }
    return approve(chosen, new Approvals(output, folders.checkout(output, run)::snapshots));
  }

  private int approveCauses(OutputFolder output) {
    if (all || !patterns.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          "--cause takes no pattern and no --all beside it. Put a cause of several words in quotes.");
    }
    if (causes.stream().anyMatch(String::isBlank)) {
      throw new ParameterException(
          spec.commandLine(), "--cause is blank. Give a group's id, or words of a cause.");
    }
    StoredRun run = output.load();
    CauseSelection selection = new CauseSelection(run, causes);
    int exitCode =
        approve(
            selection.chosen(), new Approvals(output, folders.checkout(output, run)::snapshots));
    PrintWriter out = spec.commandLine().getOut();
    for (CauseGroup group : selection.left()) {
      out.println("Left to review, " + GroupWording.wholeLine(group));
      out.println("  In " + GroupWording.members(group));
    }
    return exitCode;
  }

  private int approve(List<Entry> entries, Approvals approvals) {
    PrintWriter out = spec.commandLine().getOut();
    int exitCode = 0;
    for (Entry entry : entries) {
      try {
        out.println((approvals.approve(entry) ? "Approved " : "Already approved: ") + entry.id());
      } catch (DomotionException refusal) {
        spec.commandLine().getErr().println("Refused " + entry.id() + ". " + refusal.getMessage());
        exitCode = 1;
      }
    }
    return exitCode;
  }

  /** Looks among all results, so that the name of one that passed never approves a longer name. */
  private static List<Entry> select(StoredRun run, String pattern) {
    List<Entry> chosen =
        Selection.of(run.entries(), pattern).stream().filter(Entry::candidate).toList();
    if (chosen.isEmpty()) {
      throw new DomotionException("No candidate matches \"" + pattern + "\". " + offer(run));
    }
    return chosen;
  }

  private static String offer(StoredRun run) {
    List<Entry> candidates = run.candidates();
    if (candidates.isEmpty()) {
      return "The last run left nothing to approve.";
    }
    int more = candidates.size() - MAX_LISTED;
    return candidates.stream()
        .limit(MAX_LISTED)
        .map(entry -> "\n  " + entry.id())
        .collect(
            Collectors.joining(
                "", "The candidates are:", more > 0 ? "\n  and " + more + " more" : ""));
  }
}
