package dev.domotion.internal.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Fingerprint;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.internal.verdict.baseline.BaselineStore;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.ChangedRegion;
import dev.domotion.internal.verdict.results.Check;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.PatchedArea;
import dev.domotion.internal.verdict.results.Receipt;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.ResultFiles;
import dev.domotion.internal.verdict.results.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A project whose runs are made up: baselines are plain red, and what fails is plain blue. */
public final class SampleProject {
  public static final int RED = 0xffff0000;
  public static final int BLUE = 0xff0000ff;
  public static final int YELLOW = 0xffffff00;
  public static final byte[] OLD_PNG = png(RED);
  public static final byte[] NEW_PNG = png(BLUE);
  public static final String OLD_SVG = svg("red");
  public static final String NEW_SVG = svg("blue");

  public static final Cause HEADER =
      new Cause(
          "nav.site-header \"Shop\"",
          "body",
          "background-color",
          "#ff0000",
          "#0000ff",
          ".site-header at site.css:4",
          "with it color of a.brand",
          "nav.site-header",
          "header");
  public static final Cause BUTTON =
      new Cause("button \"Pay\"", "main", "removed", "", "", "", "", "button", "button");

  private static final byte[] DIFF_PNG = png(YELLOW);
  private static final Cause COLOUR =
      new Cause("a.buy \"Buy\"", "main", "background-color", "#ff0000", "#0000ff");
  private static final Cause TEXT = new Cause("div.price", "main", "text", "$40", "$48");

  private final Path root;
  private final List<String> console = new ArrayList<>();
  private int runs;

  public SampleProject(Path root) {
    this.root = root;
  }

  public Path snapshots() {
    return root.resolve("__snapshots__");
  }

  public OutputFolder output() {
    return new OutputFolder(root.resolve("out"));
  }

  public List<String> console() {
    return console;
  }

  public Settings settings(String runId) {
    return Settings.of(
        Map.of(
            Settings.SNAPSHOTS,
            snapshots().toString(),
            Settings.OUTPUT,
            output().root().toString(),
            "domotion.run",
            runId),
        Map.of());
  }

  public RunLog open(String runId) {
    return RunLog.open(settings(runId), console::add);
  }

  /** A whole run of its own. */
  public StoredRun run(Consumer<RunLog> tests) {
    try (RunLog log = open("run " + runs++)) {
      tests.accept(log);
    }
    return output().load();
  }

  /** Where the baseline of {@code Class.name} lies. */
  public Path stem(String name) {
    return BaselineStore.resolve(snapshots(), name.replaceFirst("\\.", "/"));
  }

  public Path baseline(String name) {
    BaselineStore.write(stem(name), OLD_PNG, OLD_SVG.getBytes(UTF_8));
    return stem(name);
  }

  /** A result that shows only its baseline. */
  public Receipt record(RunLog log, String name, Status status) {
    return log.record(result(name, status).build(), ResultFiles.ofBaseline(baseline(name)));
  }

  public Receipt pass(RunLog log, String name) {
    return record(log, name, Status.PASSED);
  }

  public Receipt fail(RunLog log, String name) {
    return log.record(failure(name).build(), candidate(baseline(name)));
  }

  /** A failure that has these causes, and no others if it is {@code explained}. */
  public void fail(RunLog log, String name, boolean explained, Cause... causes) {
    log.record(
        failure(name).causes(List.of(causes)).explained(explained).build(),
        candidate(baseline(name)));
  }

  /**
   * A new header colour: alone in three results, with a further change in two. One more has no
   * baseline.
   */
  public StoredRun runWithNewHeader() {
    return run(
        log -> {
          List.of("Shop.week.10", "Shop.week.2", "Shop.home")
              .forEach(name -> fail(log, name, true, HEADER));
          fail(log, "Shop.checkout", true, BUTTON, HEADER);
          fail(log, "Shop.chart", false, HEADER);
          miss(log, "Shop.about");
          pass(log, "Shop.print");
        });
  }

  /** The baselines of the last run that now are its candidates. */
  public List<String> approved() {
    return output().load().candidates().stream()
        .filter(
            entry ->
                Fingerprint.ofBaseline(snapshots().resolve(entry.baseline()))
                    .equals(entry.candidateHash()))
        .map(Entry::id)
        .toList();
  }

  /** A failure for want of a baseline, as in CI. */
  public Receipt miss(RunLog log, String name) {
    return log.record(result(name, Status.FAILED).build(), candidate(stem(name)));
  }

  public static Result.Builder result(String name, Status status) {
    return Result.of(name, Check.BASELINE, status).test("[test:" + name + "]");
  }

  public static Result.Builder failure(String name) {
    return result(name, Status.FAILED)
        .message(name + " differs from its baseline in 2 regions")
        .causes(List.of(COLOUR, TEXT))
        .regions(
            List.of(
                new ChangedRegion(
                    new Box(20, 30, 60, 20), "colour change", "Recoloured.", List.of(COLOUR)),
                new ChangedRegion(
                    new Box(300, 250, 40, 30), "content change", "Redrawn.", List.of(TEXT))))
        .patches(List.of(new PatchedArea(new Box(100, 100, 50, 50), "backdrop-filter")))
        .warnings(List.of("div.glass was patched"));
  }

  public static ResultFiles candidate(Path stem) {
    return ResultFiles.ofBaseline(stem)
        .with(FileRole.ACTUAL_PNG, NEW_PNG)
        .with(FileRole.ACTUAL_SVG, NEW_SVG)
        .with(FileRole.DIFF_PNG, DIFF_PNG)
        .asCandidate();
  }

  private static byte[] png(int colour) {
    int[] pixels = new int[400 * 300];
    Arrays.fill(pixels, colour);
    return Image.wrap(400, 300, pixels).encode(ImageFormat.PNG);
  }

  /** The white square in the middle is smaller than a pixel, so only vectors show it sharply. */
  private static String svg(String colour) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="400" height="300" viewBox="0 0 400 300">
        <rect width="400" height="300" fill="%s"/>
        <rect x="199.75" y="149.75" width=".5" height=".5" fill="white"/>
        </svg>
        """
        .formatted(colour);
  }
}
