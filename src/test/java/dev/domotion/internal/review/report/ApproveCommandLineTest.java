package dev.domotion.internal.review.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.verdict.results.Status;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApproveCommandLineTest {
  private final ApproveCommandLine commands =
      new ApproveCommandLine(Path.of("target/domotion").toAbsolutePath());

  @Test
  void quotesOnlyWhereNeeded() {
    assertThat(commands.of(entry("A.plans"))).isEqualTo("domotion approve A.plans");
    assertThat(commands.of(entry("A.it's [1]; b"))).isEqualTo("domotion approve \"A.it's [1]; b\"");
  }

  @Test
  void namesAnotherOutputFolder() {
    assertThat(new ApproveCommandLine(Path.of("build/my shots").toAbsolutePath()).all())
        .isEqualTo("domotion approve --all --output 'build/my shots'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"$(id)", "`id`", "a\"b", "%PATH%", "a\nb", "--all", "a!b"})
  void aNameThatAShellWouldActOnIsReplacedByItsKey(String name) {
    assertThat(commands.of(entry(name)))
        .matches("domotion approve [0-9a-f]{12}")
        .endsWith(entry(name).key());
  }

  private static Entry entry(String name) {
    return new Entry(
        name, SampleProject.result(name, Status.FAILED).build(), Map.of(), "", "", "x");
  }
}
