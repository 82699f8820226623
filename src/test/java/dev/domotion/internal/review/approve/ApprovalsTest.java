package dev.domotion.internal.review.approve;

import static dev.domotion.internal.review.SampleProject.NEW_PNG;
import static dev.domotion.internal.review.SampleProject.NEW_SVG;
import static dev.domotion.internal.review.SampleProject.OLD_PNG;
import static dev.domotion.internal.review.SampleProject.OLD_SVG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.verdict.baseline.BaselineStore;
import dev.domotion.internal.verdict.results.FileRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApprovalsTest {
  @TempDir Path root;
  private SampleProject project;
  private Approvals approvals;
  private Entry changed;
  private Entry missing;
  private Path svg;
  private Path png;

  @BeforeEach
  void failTwice() {
    project = new SampleProject(root);
    var candidates =
        project
            .run(
                log -> {
                  project.fail(log, "A.価格");
                  project.miss(log, "B.missing");
                })
            .candidates();
    changed = candidates.get(0);
    missing = candidates.get(1);
    approvals = new Approvals(project.output(), origin -> new SnapshotFolder(project.snapshots()));
    svg = BaselineStore.svg(project.stem("A.価格"));
    png = BaselineStore.png(project.stem("A.価格"));
  }

  @Test
  void approvesOnceAndUndoesByteForByte() throws IOException {
    assertThat(approvals.approve(changed)).isTrue();
    assertThat(approvals.approve(changed)).isFalse();
    assertThat(Files.readString(svg)).isEqualTo(NEW_SVG);
    assertThat(Files.readAllBytes(png)).isEqualTo(NEW_PNG);

    approvals.undo(changed);
    assertThat(Files.readString(svg)).isEqualTo(OLD_SVG);
    assertThat(Files.readAllBytes(png)).isEqualTo(OLD_PNG);
  }

  @Test
  void undoingANewBaselineRemovesIt() {
    approvals.approve(missing);
    assertThat(project.snapshots().resolve("B/missing.png")).hasBinaryContent(NEW_PNG);

    approvals.undo(missing);
    assertThat(project.snapshots().resolve("B")).doesNotExist();
  }

  @Test
  void refusesABaselineThatChangedOrAppearedSinceTheRun() throws IOException {
    Files.writeString(svg, "a colleague's");
    project.baseline("B.missing");

    assertThatThrownBy(() -> approvals.approve(changed))
        .hasMessageContaining("changed since the run");
    assertThatThrownBy(() -> approvals.approve(missing))
        .hasMessageContaining("changed since the run");
    assertThat(Files.readString(svg)).isEqualTo("a colleague's");
  }

  @Test
  void refusesToUndoOverALaterChange() throws IOException {
    approvals.approve(changed);
    Files.writeString(svg, "a colleague's");

    assertThatThrownBy(() -> approvals.undo(changed)).hasMessageContaining("since it was approved");
  }

  @Test
  void aCheckoutOnWindowsIsNoChange() throws IOException {
    Files.writeString(svg, "\ufeff" + OLD_SVG.replace("\n", "\r\n"));

    assertThat(approvals.approve(changed)).isTrue();
  }

  @Test
  void refusesADamagedCandidate() throws IOException {
    String path = changed.pictures().get(FileRole.ACTUAL_PNG).path();
    Files.write(project.output().picture(path).orElseThrow(), new byte[9]);

    assertThatThrownBy(() -> approvals.approve(changed)).hasMessageContaining("missing or damaged");
    assertThat(Files.readAllBytes(png)).isEqualTo(OLD_PNG);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../outside/x", "A/../../outside/x", "ROOT/outside/x", "link/x", "..\\x", ""})
  void writesOnlyInsideTheSnapshotsFolder(String path) throws IOException {
    Path outside = Files.createDirectory(root.resolve("outside"));
    Files.createSymbolicLink(project.snapshots().resolve("link"), outside);
    Entry stray =
        new Entry(
            missing.id(),
            missing.result(),
            missing.pictures(),
            path.replace("ROOT", root.toString()),
            missing.baselineHash(),
            missing.candidateHash(),
            missing.origin());

    assertThatThrownBy(() -> approvals.approve(stray)).hasMessageContaining("is not inside");
    assertThat(outside).isEmptyDirectory();
  }
}
