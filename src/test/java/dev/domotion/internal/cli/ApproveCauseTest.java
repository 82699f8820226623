package dev.domotion.internal.cli;

import static dev.domotion.internal.review.SampleProject.HEADER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.review.store.CauseGroup;
import dev.domotion.internal.verdict.results.Cause;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApproveCauseTest {
  private static final String[] HEADER_ONLY = {"Shop.home", "Shop.week.2", "Shop.week.10"};

  @TempDir Path root;
  private SampleProject project;
  private List<CauseGroup> groups;

  @BeforeEach
  void runTests() {
    project = new SampleProject(root);
    groups = CauseGroup.of(project.runWithNewHeader());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"nav.site-header background-color", "SITE-HEADER", "#0000ff color", "site.css:4"})
  void takesOnlyTheSnapshotsInWhichNothingElseChanged(String cause) {
    Invocation run = approve("--cause", cause);

    assertThat(run.code()).isZero();
    assertThat(project.approved()).containsExactly(HEADER_ONLY);
    assertThat(run.out())
        .containsSubsequence(
            "Left to review", "button removed", "Shop.checkout", "unexplained", "Shop.chart");
  }

  @Test
  void anIdNamesItsGroupAndNoOther() {
    assertThat(approve("--cause", groups.get(1).id()).code()).isZero();

    assertThat(project.approved()).containsExactly("Shop.checkout");
  }

  @Test
  void severalCausesTakeTheSnapshotsThatHaveNoOther() {
    assertThat(approve("--cause", "removed", "--cause", "header").code()).isZero();

    assertThat(project.approved()).contains(HEADER_ONLY).contains("Shop.checkout").hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "footer, No cause matches",
    "e, fits 2 different changes",
    "button removed, has a further change"
  })
  void aCauseThatNamesNoSingleGroupIsAnErrorThatListsThem(String cause, String reason) {
    Invocation run = approve("--cause", cause);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err())
        .contains(
            reason,
            groups.get(0).id()
                + "  3 snapshots: nav.site-header background-color (#ff0000 → #0000ff)",
            groups.get(1).id() + "  1 snapshot: button removed, and nav");
    assertThat(project.approved()).isEmpty();
  }

  @Test
  void oneBadCauseStopsTheGoodOnesToo() {
    assertThat(approve("--cause", "header", "--cause", "footer").code()).isEqualTo(1);
    assertThat(project.approved()).isEmpty();
  }

  @Test
  void anUnexplainedGroupIsRefusedEvenByItsId() {
    assertThat(approve("--cause", groups.get(2).id()).err()).contains("do not explain");
    assertThat(project.approved()).isEmpty();
  }

  @Test
  void twoChangesOfOneNameNeedTheirValues() {
    Cause green =
        new Cause(
            HEADER.element(),
            "",
            HEADER.property(),
            "#ff0000",
            "#00ff00",
            "",
            "",
            HEADER.subject(),
            "green");
    project.run(
        log -> {
          project.fail(log, "A.blue", true, HEADER);
          project.fail(log, "A.green", true, green);
        });

    assertThat(approve("--cause", "nav.site-header background-color").err())
        .contains("fits 2", "#0000ff", "#00ff00");
    assertThat(approve("--cause", "nav.site-header #00ff00").code()).isZero();
    assertThat(project.approved()).containsExactly("A.green");
  }

  @ParameterizedTest
  @CsvSource({"' ', --cause=header", "header, --all", "nav.site-header, background-color"})
  void aBlankCauseOrOneBesideOtherChoicesIsAUsageError(String cause, String other) {
    assertThat(approve("--cause", cause, other).code()).isEqualTo(2);
    assertThat(project.approved()).isEmpty();
  }

  private Invocation approve(String... arguments) {
    Stream<String> command =
        Stream.of(
            "approve", "--output=" + project.output().root(), "--snapshots=" + project.snapshots());
    return Invocation.of(Stream.concat(command, Stream.of(arguments)).toArray());
  }
}
