package dev.domotion.internal.review.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.review.SampleProject;
import dev.domotion.internal.review.store.Entry;
import dev.domotion.internal.review.store.Origin;
import dev.domotion.internal.verdict.results.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApproveCommandLineTest {
  private static final String APPROVE = OwnProgram.words() + " approve ";
  private static final Path HERE = Path.of("").toAbsolutePath();

  private final ApproveCommandLine commands =
      new ApproveCommandLine(HERE.resolve("target/domotion"), List.of());

  @Test
  void quotesOnlyWhereNeeded() {
    assertThat(commands.of(entry("A.plans"))).isEqualTo(APPROVE + "A.plans");
    assertThat(commands.of(entry("A.it's [1]; b"))).isEqualTo(APPROVE + "\"A.it's [1]; b\"");
  }

  @Test
  void namesOtherFoldersInTheQuotesThatEveryShellKnows() {
    Origin origin = Origin.of(HERE, HERE.resolve("my baselines"));

    assertThat(new ApproveCommandLine(HERE.resolve("build/my shots"), List.of(origin)).all())
        .isEqualTo(
            APPROVE
                + "--all --output \"%1$s/build/my shots\" --snapshots \"%1$s/my baselines\""
                    .formatted(HERE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"$(id)", "`id`", "a\"b", "%PATH%", "a\nb", "--all", "a!b", "a*", "a?", "価格"})
  void aNameThatAShellWouldActOnIsReplacedByItsKey(String name) {
    assertThat(commands.of(entry(name))).isEqualTo(APPROVE + entry(name).key());
  }

  private static Entry entry(String name) {
    return new Entry(
        name,
        SampleProject.result(name, Status.FAILED).build(),
        Map.of(),
        "",
        "",
        "x",
        Origin.NONE);
  }
}
