package dev.domotion.internal.review.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunIdTest {
  private static final String ARGUMENTS =
      " 2025-03-01T10-15-30_123-jvmRun%d surefire-1tmp surefire_0-2tmp";

  @TempDir Path target;

  @Test
  void theForksOfAMavenProcessAreNamedAfterIt() {
    ProcessHandle maven = ProcessHandle.current();

    assertThat(RunId.ofFork(fork(target, 1), Optional.of(maven))).contains(RunId.of(maven));
    assertThat(
            RunId.ofFork(
                "org.apache.maven.surefire.booter.ForkedBooter /t" + ARGUMENTS.formatted(2),
                Optional.of(maven)))
        .contains(RunId.of(maven));
  }

  @Test
  void underADaemonEachExecutionIsARunOfItsOwn() throws IOException {
    Path folder = Files.createDirectory(target.resolve("my surefire"));
    RunId.ofFork(fork(folder, 1), Optional.empty());
    Files.setLastModifiedTime(folder.resolve("domotion-run"), FileTime.fromMillis(0));
    Optional<String> first = RunId.ofFork(fork(folder, 1), Optional.empty());

    assertThat(RunId.ofFork(fork(folder, 2), Optional.empty())).isPresent().isEqualTo(first);
    Files.delete(folder.resolve("domotion-run"));
    assertThat(RunId.ofFork(fork(folder, 1), Optional.empty())).isPresent().isNotEqualTo(first);
  }

  @Test
  void anotherJvmIsNoFork() {
    assertThat(RunId.ofFork("com.intellij.rt.junit.JUnitStarter", Optional.empty())).isEmpty();
  }

  @Test
  void aProcessNumberThatIsUsedAgainIsNotTheOldProcess() {
    assertThat(RunId.isAlive(RunId.of(ProcessHandle.current()))).isTrue();
    assertThat(RunId.isAlive("pid" + ProcessHandle.current().pid() + "at1000")).isFalse();
  }

  @Test
  void forksMayDisagreeByASecondOnWhenMavenStarted() {
    assertThat(RunId.same("pid7at5000", "pid7at6000")).isTrue();
    assertThat(RunId.same("pid7at5000", "pid8at5000")).isFalse();
    assertThat(RunId.same("build-41", "build-42")).isFalse();
  }

  private static String fork(Path folder, int number) {
    return folder
        + "/surefirebooter-2025_"
        + number
        + ".jar "
        + folder
        + ARGUMENTS.formatted(number);
  }
}
