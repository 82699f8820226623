package dev.domotion.internal.cli.diff;

import dev.domotion.compare.Changes;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.review.report.StandaloneReport;
import dev.domotion.internal.verdict.results.ChangedRegion;
import dev.domotion.internal.verdict.results.Check;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.ResultFiles;
import dev.domotion.internal.verdict.results.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Enters comparisons of files in the same report that test runs write. */
final class DiffReport implements AutoCloseable {
  /** A reader gains nothing from the outlines of more regions than these. */
  private static final int MOST_REGIONS = 200;

  private final StandaloneReport report;

  /** A report in an HTML file, or in a folder if {@code place} names none. */
  DiffReport(Path place, String title) {
    report =
        isPage(place)
            ? StandaloneReport.asFile(place, title)
            : StandaloneReport.inFolder(place, title);
  }

  static boolean isPage(Path place) {
    String name = place.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".html") || name.endsWith(".htm");
  }

  Path page() {
    return report.page();
  }

  void add(String name, Pair pair, Outcome.Compared outcome) {
    ResultFiles evidence = with(ResultFiles.none(), FileRole.BASELINE_PNG, pair.before());
    evidence = with(evidence, FileRole.ACTUAL_PNG, pair.after());
    Result.Builder result = result(name, outcome).warnings(outcome.warnings());
    if (outcome.pixels() > 0 || outcome.exitCode() != Outcome.SAME) {
      Changes changes = outcome.changes().orElseGet(() -> Changes.of(pair.difference()));
      result.notes(List.of(changes.summary())).regions(regions(changes));
      evidence = with(evidence, FileRole.DIFF_PNG, pair.picture());
    }
    report.record(result.build(), evidence);
  }

  void add(String name, Image picture, Outcome.Unpaired outcome) {
    FileRole part = outcome.added() ? FileRole.ACTUAL_PNG : FileRole.BASELINE_PNG;
    report.record(result(name, outcome).build(), with(ResultFiles.none(), part, picture));
  }

  void add(String name, Outcome outcome) {
    report.record(result(name, outcome).build(), ResultFiles.none());
  }

  @Override
  public void close() {
    report.close();
  }

  private static Result.Builder result(String name, Outcome outcome) {
    Status status = outcome.exitCode() == Outcome.SAME ? Status.PASSED : Status.FAILED;
    return Result.of(name, Check.FILES, status).message(outcome.message());
  }

  private static List<ChangedRegion> regions(Changes changes) {
    return changes.regions().stream()
        .limit(MOST_REGIONS)
        .map(
            region ->
                new ChangedRegion(region.box(), region.kind().label(), region.summary(), List.of()))
        .toList();
  }

  private static ResultFiles with(ResultFiles evidence, FileRole part, Image image) {
    return evidence.with(part, image.encode(ImageFormat.PNG));
  }
}
