package dev.domotion.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.review.Shards;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.results.PlatformFolder;
import dev.domotion.internal.verdict.results.ResultFiles;
import dev.domotion.internal.verdict.results.Status;
import dev.domotion.internal.verdict.results.TestClass;
import dev.domotion.stale.Staleness;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on baselines that lie in a folder for each operating system. */
class PlatformBaselinesTest {
  @TempDir Path root;
  private SampleProject project;

  @BeforeEach
  void recordBaselines() {
    project = new SampleProject(root);
    for (String platform : List.of("", "linux/", "macos/", "windows/")) {
      List.of("Cart.empty", "Cart.old10", "Cart.old2", "Gone.a")
          .forEach(name -> project.baseline(platform + name));
    }
    Disk.write(root.resolve("classes/Cart.class"), "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "linux/", "windows/"})
  void pruneLooksOnlyAtThePlatformOfTheRun(String platform) {
    runOn(project, platform);

    assertThat(on("prune", "--delete").out().replace('\\', '/'))
        .containsSubsequence(
            platform + "Cart/old2.png", platform + "Cart/old10.png", "Deleted 3 baselines");
    for (String other : List.of("", "linux/", "macos/", "windows/")) {
      assertThat(project.snapshots().resolve(other + "Cart/empty.png")).exists();
      assertThat(Files.exists(project.snapshots().resolve(other + "Cart/old2.png")))
          .isEqualTo(!other.equals(platform));
      assertThat(Files.exists(project.snapshots().resolve(other + "Gone/a.png")))
          .isEqualTo(!other.equals(platform));
    }
  }

  @Test
  void mergedPlatformsKeepAResultEachAndAreNotPruned() {
    SampleProject shard = new SampleProject(root.resolve("shard"));
    runOn(project, "linux/");
    runOn(shard, "macos/");
    Shards.merge(List.of(project.output().root(), shard.output().root()), project.output());

    assertThat(project.output().load().entries())
        .extracting(Entry::baseline)
        .containsExactly("linux/Cart/empty", "macos/Cart/empty");
    assertThat(on("prune", "--delete").err()).contains("one platform at a time");
    assertThat(project.snapshots().resolve("linux/Cart/old2.png")).exists();
  }

  @ParameterizedTest
  @CsvSource({"Cart.empty, 0", "Cart/empty, 0", "windows/*, 0", "window, 1"})
  void approveWritesIntoThePlatformOfTheRun(String pattern, int exitCode) {
    project.run(
        log ->
            log.record(
                SampleProject.failure("Cart.empty").build(),
                SampleProject.candidate(project.stem("windows/Cart.empty"))));

    assertThat(on("approve", pattern).code()).isEqualTo(exitCode);
    assertThat(project.snapshots().resolve("windows/Cart/empty.png"))
        .hasBinaryContent(exitCode == 0 ? SampleProject.NEW_PNG : SampleProject.OLD_PNG);
    assertThat(project.snapshots().resolve("linux/Cart/empty.png"))
        .hasBinaryContent(SampleProject.OLD_PNG);
  }

  @Test
  void staleJudgesTheBaselinesOfThisMachine() {
    Disk.write(root.resolve("src/empty.html"), "");
    Path own = project.snapshots().resolve(PlatformFolder.current());

    assertThat(Staleness.check(project.snapshots(), root.resolve("src")).orphans())
        .containsExactly(own.resolve("Cart/old2.png"), own.resolve("Cart/old10.png"));
  }

  private void runOn(SampleProject machine, String platform) {
    machine.run(
        log -> {
          log.record(
              SampleProject.result("Cart.empty", Status.PASSED).build(),
              ResultFiles.ofBaseline(machine.stem(platform + "Cart.empty")));
          log.declared(new TestClass("Cart", root.resolve("classes").toString(), Set.of("empty")));
          log.ended("Cart", "empty", "[test:Cart.empty]", true);
        });
  }

  private Invocation on(String command, String argument) {
    return Invocation.of(
        command,
        argument,
        "--output=" + project.output().root(),
        "--snapshots=" + project.snapshots());
  }
}
