package dev.domotion.internal.review.report;

import static dev.domotion.internal.review.SampleProject.BUTTON;
import static dev.domotion.internal.review.SampleProject.HEADER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.verdict.results.Cause;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroupLinesTest {
  @TempDir Path root;

  @Test
  void aRunTellsEachChangeOnceBeforeItsLastLine() {
    SampleProject project = new SampleProject(root);
    String id = CauseGroup.of(project.runWithNewHeader()).get(0).id();

    assertThat(String.join("\n", project.console()).replaceAll(" --output.*", ""))
        .startsWith(
            """
            3 snapshots: nav.site-header background-color
                nav.site-header "Shop"   background-color #ff0000 → #0000ff   .site-header at site.css:4   with it color of a.brand
                In Shop.home, Shop.week.2, Shop.week.10
                To accept them: %s approve --cause %s
              1 snapshot: that, and button removed
                  button "Pay"   removed
                  In Shop.checkout
              1 snapshot: that, and unexplained changes
                  In Shop.chart
            1 snapshot: other failures
                In Shop.about
            Domotion: 6 failed, 1 passed. Report:"""
                .formatted(OwnProgram.words(), id));
  }

  @Test
  void theOrderAndTheRepetitionOfCausesMakeNoOtherGroup() {
    SampleProject project = new SampleProject(root);
    project.run(
        log -> {
          project.fail(log, "A.a", true, HEADER, BUTTON);
          project.fail(log, "A.b", true, BUTTON, HEADER, HEADER);
        });

    assertThat(project.console().get(0))
        .isEqualTo("2 snapshots: nav.site-header background-color, and button removed");
  }

  @Test
  void manyChangesAndAPagesOwnTextStayWithinAFewLines() {
    SampleProject project = new SampleProject(root);
    project.run(
        log ->
            IntStream.range(0, 13)
                .forEach(
                    i ->
                        project.fail(
                            log,
                            "A.a" + i,
                            true,
                            new Cause("p\n\033[2J" + i, "", "text", "x".repeat(999), "y"))));

    assertThat(project.console())
        .hasSize(32)
        .contains("3 more snapshots, in the report")
        .allMatch(line -> line.matches("\\P{Cc}{1,250}"));
  }
}
