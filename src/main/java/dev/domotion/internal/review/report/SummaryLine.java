package dev.domotion.internal.review.report;

import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.Status;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The line with which a run ends, and what was pending in the baselines that it recorded. */
public final class SummaryLine {
  private static final int MAX_PENDING = 5;

  private SummaryLine() {}

  /** Such as {@code Domotion: 1 failed, 2 new, 37 passed. Report: file:///...}. */
  public static String of(StoredRun run, Path page) {
    return "Domotion: "
        + counts(run)
        + warned(run)
        + unproven(run)
        + ". Report: "
        + page.toUri()
        + pending(run);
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

  /** A baseline may show a loading state. */
  private static String pending(StoredRun run) {
    return Stream.concat(run.with(Status.NEW).stream(), run.with(Status.UPDATED).stream())
        .map(entry -> entry.result())
        .flatMap(
            result ->
                result.notes().stream()
                    .filter(note -> note.startsWith(Result.PENDING))
                    .map(note -> "\n  " + result.name() + " was recorded. " + note))
        .limit(MAX_PENDING)
        .collect(Collectors.joining());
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
            + " passed only by the likeness rules of format 1; record again with \"-Dupdate.visual=all\")";
  }
}
