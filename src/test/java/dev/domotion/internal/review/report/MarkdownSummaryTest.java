package dev.domotion.internal.review.report;

import static dev.domotion.internal.review.SampleProject.failure;
import static dev.domotion.internal.review.SampleProject.result;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.Progress;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.Status;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MarkdownSummaryTest {
  @Test
  void hasARowForAllButPassedResults() {
    assertThat(summary(List.of(result("A.same", Status.PASSED), failure("A.plans"))))
        .isEqualTo(
            """
            ### ❌ Domotion: 1 failed, 1 passed

            | Status | Snapshot | What changed |
            |---|---|---|
            | failed | `A.plans` | `a.buy "Buy"` `background-color #ff0000 → #0000ff`<br>\
            `div.price` `text $40 → $48` |
            """);
  }

  @Test
  void textCannotLeaveItsCell() {
    assertThat(summary(List.of(result("`a` | @team\n<b>", Status.NEW))))
        .endsWith("| new | `` `a` \\| @team <b> `` |  |\n");
  }

  @Test
  void theWorstRunFitsIntoAComment() {
    String text = "x".repeat(5000);
    Cause cause = new Cause(text, "", text, text, text);
    Result.Builder worst = failure(text).causes(Collections.nCopies(20, cause));

    assertThat(summary(Collections.nCopies(500, worst)))
        .hasSizeLessThan(65_536)
        .contains("The report lists 450 more.");
  }

  private static String summary(List<Result.Builder> results) {
    List<Entry> entries =
        results.stream()
            .map(Result.Builder::build)
            .map(result -> new Entry(result.name(), result, Map.of(), "", "", ""))
            .toList();
    return MarkdownSummary.of(new StoredRun("", Origin.NONE, entries, Progress.NONE));
  }
}
