package dev.domotion.internal.review.report;

import static dev.domotion.internal.review.SampleProject.failure;
import static dev.domotion.internal.review.SampleProject.result;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.review.store.OutputFolder;
import dev.domotion.internal.review.store.Progress;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.Result;
import dev.domotion.internal.verdict.results.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkdownSummaryTest {
  private static final OutputFolder OUTPUT = new OutputFolder(Path.of("target/domotion"));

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
  void leadsWithTheGroupsAndHasRowsForTheResultsThatStandApart(@TempDir Path root) {
    SampleProject project = new SampleProject(root);
    StoredRun run = project.runWithNewHeader();

    assertThat(MarkdownSummary.of(run, project.output()))
        .startsWith(
            """
            ### ❌ Domotion: 6 failed, 1 passed

            - **3 snapshots: `nav.site-header background-color`**<br>\
            `nav.site-header "Shop"` `background-color #ff0000 → #0000ff` \
            `.site-header at site.css:4` `with it color of a.brand`<br>\
            In `Shop.home`, `Shop.week.2`, `Shop.week.10`<br>\
            To accept them: `%s approve --cause %s --output %s --snapshots %s`
              - **1 snapshot: that, and `button removed`**<br>In `Shop.checkout`
            """
                .formatted(
                    OwnProgram.words(),
                    CauseGroup.of(run).get(0).id(),
                    project.output().root(),
                    project.snapshots()))
        .contains("| failed | `Shop.checkout` |", "| failed | `Shop.chart` |")
        .doesNotContain("| `Shop.home` |");
  }

  @Test
  void theWorstGroupsFitIntoACommentToo() {
    String text = "`".repeat(5000);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      String page = text + i / 2;
      List<Cause> causes =
          Stream.of("a", "b", "c", "d")
              .map(key -> new Cause(text, "", text, text, text, text, text, text, key + page))
              .toList();
      entries.add(
          new Entry(
              text + i,
              failure(text).causes(causes).explained(true).build(),
              Map.of(),
              "",
              "",
              "x",
              Origin.NONE));
    }

    assertThat(MarkdownSummary.of(new StoredRun("", Origin.NONE, entries, Progress.NONE), OUTPUT))
        .hasSizeLessThan(65_536)
        .contains("2 snapshots: ", "The report lists ");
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
            .map(result -> new Entry(result.name(), result, Map.of(), "", "", "", Origin.NONE))
            .toList();
    return MarkdownSummary.of(new StoredRun("", Origin.NONE, entries, Progress.NONE), OUTPUT);
  }
}
