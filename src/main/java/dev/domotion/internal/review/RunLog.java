package dev.domotion.internal.review;

import dev.domotion.internal.review.report.ApproveCommandLine;
import dev.domotion.internal.review.report.GroupLines;
import dev.domotion.internal.review.report.Links;
import dev.domotion.internal.review.report.Publisher;
import dev.domotion.internal.review.report.StepSummary;
import dev.domotion.internal.review.report.SummaryLine;
import dev.domotion.internal.review.store.BaselinePatches;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.EntryIds;
import dev.domotion.internal.review.store.Fingerprint;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.PictureStore;
import dev.domotion.internal.review.store.Progress;
import dev.domotion.internal.review.store.RunId;
import dev.domotion.internal.review.store.RunMembership;
import dev.domotion.internal.review.store.StoredPicture;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.Receipt;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.ResultFiles;
import dev.domotion.internal.verdict.results.ResultSink;
import dev.domotion.internal.verdict.results.TestClass;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * What one launcher run adds to the output folder. Results go to disk as they come; closing
 * publishes the report of all that this run and the other JVMs of its build have recorded.
 */
public final class RunLog implements ResultSink, AutoCloseable {
  private final Settings settings;
  private final Consumer<String> console;
  private final Path snapshots;
  private final Origin origin;
  private final OutputFolder folder;
  private final RunMembership membership;
  private final EntryIds ids;
  private final PictureStore pictures;
  private final Queue<TestClass> classes = new ConcurrentLinkedQueue<>();
  private final Queue<Progress.Ending> endings = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean closed = new AtomicBoolean();

  RunLog(Settings settings, Path project, Consumer<String> console) {
    this.settings = settings;
    this.console = console;
    snapshots = settings.snapshots().toAbsolutePath().normalize();
    folder = new OutputFolder(settings.output());
    String runId = settings.get("domotion.run").orElseGet(RunId::current);
    origin = Origin.of(project, snapshots);
    membership = RunMembership.join(folder, runId, origin);
    // Other modules may write to a folder outside this one.
    String prefix = folder.root().startsWith(project) ? "" : origin.prefix();
    ids = new EntryIds(folder.state().resolve("ids"), runId, origin, prefix);
    pictures = new PictureStore(folder.root().resolve(OutputFolder.FILES));
  }

  /** Joins this build's run, or starts it and removes what an earlier one left. */
  public static RunLog open(Settings settings) {
    return open(settings, System.out::println);
  }

  /** Like {@link #open(Settings)}, with another place for the summary line. */
  public static RunLog open(Settings settings, Consumer<String> console) {
    return new RunLog(settings, Path.of("").toAbsolutePath(), console);
  }

  @Override
  public Receipt record(Result result, ResultFiles evidence) {
    String id = ids.of(result);
    Map<FileRole, StoredPicture> kept = pictures.keep(id, evidence);
    Optional<Path> baseline = evidence.baseline();
    boolean candidate = evidence.isCandidate();
    Entry entry =
        new Entry(
            id,
            withPatches(id, result, kept),
            kept,
            baseline.map(this::inSnapshots).orElse(""),
            candidate ? Fingerprint.ofBaseline(baseline.orElseThrow()) : "",
            candidate
                ? Fingerprint.of(
                    pictures.file(id, FileRole.ACTUAL_SVG), pictures.file(id, FileRole.ACTUAL_PNG))
                : "",
            origin);
    String command =
        candidate ? new ApproveCommandLine(folder.root(), List.of(origin)).of(entry) : "";
    folder.journal().add(entry.with(entry.result().withRerun(command)));
    return new Receipt(Links.to(folder.page(), id), pictures.files(entry), command);
  }

  /** Notes a class of which this run has selected at least one test. */
  public void declared(TestClass testClass) {
    classes.add(testClass);
  }

  /** Notes the end of a test, an invocation, a test factory or a dynamic test. */
  public void ended(String testClass, String method, String uniqueId, boolean passed) {
    endings.add(new Progress.Ending(testClass, method, uniqueId, passed));
  }

  /**
   * Writes the report, the JSON and the Markdown summary, and prints the groups and the summary
   * line.
   */
  @Override
  public void close() {
    if (closed.getAndSet(true)) {
      return;
    }
    try {
      StoredRun run = folder.exclusively(this::publish);
      if (!run.entries().isEmpty()) {
        GroupLines.of(run, folder).forEach(console);
        console.accept(SummaryLine.of(run, folder.page()));
      }
    } finally {
      membership.leave();
    }
  }

  private Result withPatches(String id, Result result, Map<FileRole, StoredPicture> kept) {
    StoredPicture screenshot = kept.get(FileRole.BASELINE_PNG);
    boolean showsBaseline =
        kept.containsKey(FileRole.BASELINE_SVG) && !kept.containsKey(FileRole.ACTUAL_PNG);
    return screenshot != null && showsBaseline && result.patches().isEmpty()
        ? result.withPatches(
            BaselinePatches.of(pictures.file(id, FileRole.BASELINE_SVG), screenshot.width()))
        : result;
  }

  private StoredRun publish() {
    // A build may have cleaned the folder since this run began.
    OutputFolder.createFolder(folder.state());
    folder.journal().add(new Progress(List.copyOf(classes), List.copyOf(endings)));
    StoredRun run = folder.journal().read(origin);
    Publisher.publish(run, folder);
    StepSummary.update(settings, membership.token(), run, folder);
    return run;
  }

  /** A URI keeps the letters that a path's text loses where the locale is not UTF-8. */
  private String inSnapshots(Path stem) {
    return snapshots.toUri().relativize(stem.toAbsolutePath().normalize().toUri()).getPath();
  }
}
