package dev.domotion.internal.review.report;

import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.Status;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The one line with which a run ends. */
public final class SummaryLine {
  private SummaryLine() {}

  /** Such as {@code Domotion: 1 failed, 2 new, 37 passed. Report: file:///...}. */
  public static String of(StoredRun run, Path page) {
    return "Domotion: " + counts(run) + warned(run) + unproven(run) + ". Report: " + page.toUri();
  }

  /** Such as {@code 1 failed, 2 new, 37 passed}. */
  static String counts(StoredRun run) {
    if (run.entries().isEmpty()) {
      return "no results";
    }
    return Stream.of(Status.values())
        .filter(status -> !run.with(status).isEmpty())
        .map(status -> String.format(Locale.ROOT, "%,d %s", run.with(status).size(), status.word()))
        .collect(Collectors.joining(", "));
  }

  /** A baseline that was recorded with a fallback font, say, must not slip in unseen. */
  private static String warned(StoredRun run) {
    long count =
        Stream.concat(run.with(Status.NEW).stream(), run.with(Status.UPDATED).stream())
            .filter(entry -> !entry.result().warnings().isEmpty())
            .count();
    return count == 0 ? "" : " (" + count + " recorded with warnings)";
  }

  private static String unproven(StoredRun run) {
    long count =
        run.with(Status.DRIFT).stream()
            .filter(entry -> entry.result().warnings().contains(Result.UNPROVEN_DRIFT))
            .count();
    return count == 0
        ? ""
        : " ("
            + count
            + " passed only by the likeness rules of format 1; record again with -Dupdate.visual=all)";
  }
}
