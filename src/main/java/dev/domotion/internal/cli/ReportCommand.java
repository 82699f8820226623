package dev.domotion.internal.cli;

import dev.domotion.internal.review.BuildResults;
import dev.domotion.internal.review.Shards;
import dev.domotion.internal.review.report.GroupLines;
import dev.domotion.internal.review.report.MarkdownSummary;
import dev.domotion.internal.review.report.StepSummary;
import dev.domotion.internal.review.report.SummaryLine;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code domotion report}. */
@Command(name = "report", description = "Make one report of a build's modules, or of CI shards.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ReportCommand implements Runnable {
  @Parameters(
      paramLabel = "DIR",
      description =
          "A shard's output folder. With none, the last run of this project and of each module.")
  private List<Path> shards = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where the report goes. Default: domotion.output, or target/domotion.")
  private @Nullable Path output;

  @Option(names = "--markdown", description = "Print the Markdown summary, not the summary line.")
  private boolean markdown;

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Settings settings = Settings.fromSystem();
    BuildResults build = new BuildResults(FolderOptions.workingFolder());
    Consumer<String> notes =
        (markdown ? spec.commandLine().getErr() : spec.commandLine().getOut())::println;
    OutputFolder target = output == null ? build.own() : new OutputFolder(output);
    if (!shards.isEmpty()) {
      Shards.merge(shards, target);
    } else if (build.spansModules() && output == null) {
      target = build.joined(notes);
    } else if (build.spansModules() && BuildResults.isFree(target)) {
      build.gather(target, notes);
    } else {
      Shards.merge(List.of(target.root()), target);
    }
    StoredRun run = target.load();
    if (markdown) {
      spec.commandLine().getOut().println(MarkdownSummary.of(run, target).stripTrailing());
    } else {
      StepSummary.update(settings, UUID.randomUUID().toString(), run, target);
      GroupLines.of(run, target).forEach(spec.commandLine().getOut()::println);
      spec.commandLine().getOut().println(SummaryLine.of(run, target.page()));
    }
  }
}
