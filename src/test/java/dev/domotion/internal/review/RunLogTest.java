package dev.domotion.internal.review;

import static dev.domotion.internal.review.SampleProject.result;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.domotion.image.Box;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.RunId;
import dev.domotion.internal.review.store.StoredRun;
import dev.domotion.internal.verdict.baseline.BaselineStore;
import dev.domotion.internal.verdict.results.FileRole;
import dev.domotion.internal.verdict.results.PatchedArea;
import dev.domotion.internal.verdict.results.Receipt;
import dev.domotion.internal.verdict.results.ResultFiles;
import dev.domotion.internal.verdict.results.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunLogTest {
  @TempDir Path root;
  private SampleProject project;

  @BeforeEach
  void createProject() {
    project = new SampleProject(root);
  }

  @Test
  void endsWithOneLineAndListsFailuresFirst() throws IOException {
    project.run(
        log -> {
          project.pass(log, "A.same");
          log.record(
              result("B.font", Status.NEW).warnings(List.of("font")).build(), ResultFiles.none());
          project.fail(log, "C.changed");
        });

    assertThat(project.console())
        .containsExactly(
            "Domotion: 1 failed, 1 new, 1 passed (1 recorded with warnings). Report: "
                + project.output().page().toUri());
    JsonNode json = new ObjectMapper().readTree(root.resolve("out/results.json").toFile());
    assertThat(json.at("/summary").toString())
        .isEqualTo("{\"total\":3,\"failed\":1,\"new\":1,\"updated\":0,\"drift\":0,\"passed\":1}");
    assertThat(json.findValuesAsText("status")).containsExactly("failed", "new", "passed");
    assertThat(json.at("/results/0/baseline").asText()).isEqualTo("C/changed");
    assertThat(root.resolve("out/" + json.at("/results/0/pictures/actualPng/path").asText()))
        .hasBinaryContent(SampleProject.NEW_PNG);
  }

  @Test
  void aLinkHoldsNothingAtWhichATerminalWouldEndIt() {
    try (RunLog log = project.open("run")) {
      Receipt receipt = log.record(result("A.b [1] (ü)", Status.NEW).build(), ResultFiles.none());

      assertThat(receipt.link().toString()).endsWith("report.html#A.b%20%5B1%5D%20%28%C3%BC%29");
    }
  }

  @Test
  void aNewRunRemovesTheOldOneAndNothingElse() throws IOException {
    project.run(log -> project.fail(log, "Old.one"));
    Path foreign = Files.writeString(root.resolve("out/notes.txt"), "mine");

    StoredRun run = project.run(log -> project.pass(log, "New.one"));

    assertThat(run.entries()).extracting(Entry::id).containsExactly("New.one");
    assertThat(root.resolve("out/report-files")).isDirectoryNotContaining("glob:**Old*");
    assertThat(foreign).hasContent("mine");
  }

  @Test
  void launcherRunsOfOneBuildShareAReportInWhichARerunReplacesItsResult() {
    try (RunLog log = project.open("build")) {
      project.fail(log, "A.flaky");
      project.pass(log, "A.steady");
    }
    try (RunLog log = project.open("build")) {
      project.pass(log, "A.flaky");
      project.pass(log, "B.later");
    }

    assertThat(project.output().load().with(Status.PASSED))
        .extracting(Entry::id)
        .containsExactly("A.flaky", "A.steady", "B.later");
    assertThat(project.output().load().entries()).hasSize(3);
    assertThat(root.resolve("out/report-files")).isDirectoryNotContaining("glob:**diff.png");
  }

  @Test
  void aRunThatIsStillGoingIsJoinedAndNotCleared() {
    try (RunLog first = project.open("one");
        RunLog second = project.open("two")) {
      project.pass(first, "A.a");
      try (RunLog third = project.open("three")) {
        project.pass(third, "C.c");
      }
      project.pass(second, "B.b");
    }

    assertThat(project.output().load().entries()).hasSize(3);
  }

  @Test
  void aPassInOneBuildNeverReplacesAFailureInAnother() {
    try (RunLog first = project.open("one");
        RunLog second = project.open("two")) {
      project.fail(first, "A.a");
      project.pass(second, "A.a");
    }

    StoredRun run = project.output().load();
    assertThat(run.with(Status.PASSED)).extracting(Entry::id).containsExactly("A.a~2");
    assertThat(run.candidates())
        .singleElement()
        .satisfies(
            failed -> {
              assertThat(failed.id()).isEqualTo("A.a");
              assertThat(
                      project.output().picture(failed.pictures().get(FileRole.ACTUAL_PNG).path()))
                  .isPresent();
            });
  }

  @Test
  void aBuildThatIsBetweenTwoForksKeepsItsFailures() {
    try (RunLog fork = project.open(RunId.current())) {
      project.fail(fork, "A.a");
    }

    assertThat(project.run(log -> project.pass(log, "B.b")).entries())
        .extracting(Entry::id)
        .containsExactly("A.a", "B.b");
  }

  @Test
  void testsThatShareANameKeepAResultEach() {
    for (String test : List.of("shop.PageTest", "blog.PageTest")) {
      try (RunLog log = project.open("build")) {
        log.record(result("PageTest.home", Status.NEW).test(test).build(), ResultFiles.none());
      }
    }

    assertThat(project.output().load().entries())
        .extracting(Entry::id)
        .containsExactly("PageTest.home", "PageTest.home~2");
  }

  @Test
  void parallelTestsLoseNoResult() {
    StoredRun run =
        project.run(
            log -> IntStream.range(0, 60).parallel().forEach(i -> project.pass(log, "A.t" + i)));

    assertThat(run.entries()).hasSize(60);
  }

  @Test
  void anInterruptedThreadStillRecords() {
    Path stem = project.baseline("A.slow");
    StoredRun run =
        project.run(
            log -> {
              Thread.currentThread().interrupt();
              log.record(SampleProject.failure("A.slow").build(), SampleProject.candidate(stem));
              assertThat(Thread.interrupted()).isTrue();
            });

    assertThat(run.candidates()).hasSize(1);
  }

  @Test
  void theResultsOfAKilledJvmAreReadUpToItsTornLine() throws IOException {
    try (RunLog log = project.open("build")) {
      project.fail(log, "A.before");
      Files.writeString(
          root.resolve("out/.run/journal.jsonl"), "\n{\"entry\":{\"id\":\"A.to", APPEND);
      project.pass(log, "B.after");

      StoredRun unfinished = project.output().load();

      assertThat(unfinished.entries()).extracting(Entry::id).containsExactly("A.before", "B.after");
      assertThat(unfinished.origin().snapshots()).endsWith("/__snapshots__");
    }
  }

  @Test
  void aPassedResultShowsACopyOfItsBaselineWithThePatchesInIt() {
    String svg =
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="200" height="150">
        <image x="1" y="1" width="9" height="9" href="data:,"/>
        <image x="10" y="20" width="30" height="5" data-raster="a &amp; b" href="data:,"/>
        </svg>
        """;
    Path stem = project.stem("A.glass");
    BaselineStore.write(stem, SampleProject.OLD_PNG, svg.getBytes(UTF_8));

    Entry entry =
        project
            .run(
                log ->
                    log.record(
                        result("A.glass", Status.PASSED).build(), ResultFiles.ofBaseline(stem)))
            .entries()
            .get(0);

    assertThat(entry.result().patches())
        .containsExactly(new PatchedArea(new Box(20, 40, 60, 10), "a & b"));
    assertThat(
            project
                .output()
                .picture(entry.pictures().get(FileRole.BASELINE_SVG).path())
                .orElseThrow())
        .hasContent(svg);
  }

  @Test
  void forksLeaveOneBlockInTheStepSummaryBesideWhatOthersWrote() throws IOException {
    Path steps = Files.writeString(root.resolve("steps.md"), "Compiled.\n");
    for (String name : List.of("A.a", "B.b")) {
      try (RunLog log =
          RunLog.open(
              project.settings("build").with("github.step.summary", steps.toString()),
              line -> {})) {
        project.pass(log, name);
      }
      Files.writeString(steps, "After " + name + "\n", APPEND);
    }

    assertThat(Files.readString(steps))
        .startsWith("Compiled.\n")
        .containsOnlyOnce("Domotion:")
        .contains("2 passed", "After A.a", "After B.b");
  }
}
