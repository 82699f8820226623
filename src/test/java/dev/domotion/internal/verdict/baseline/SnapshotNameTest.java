package dev.domotion.internal.verdict.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotNameTest {
  @ParameterizedTest
  @ValueSource(strings = {"plans", "Pro card (v2)", "価格表", "café", "console", "1280x800.dark"})
  void aLegalNameIsKept(String name) {
    assertThat(SnapshotName.fileName(name)).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({
    "a/b, a-b-",
    "../../etc/passwd, etc-passwd-",
    "C:\\temp, C-temp-",
    "CON, CON_-",
    "nul.dark, nul_.dark-",
    "'what? ', what-",
    ".hidden., hidden-",
    "'..', ''"
  })
  void anIllegalNameStaysLegibleAndGainsAHash(String name, String start) {
    assertThat(SnapshotName.fileName(name)).startsWith(start).hasSize(start.length() + 8);
  }

  @Test
  void alteredNamesStayDistinctAndShort() {
    List<String> files =
        Stream.of(
                "a/b",
                "a:b",
                "a-b",
                "x".repeat(300),
                "x".repeat(301),
                "語".repeat(99),
                "😀".repeat(99))
            .map(SnapshotName::fileName)
            .toList();

    assertThat(files)
        .doesNotHaveDuplicates()
        .allSatisfy(file -> assertThat(file.getBytes(UTF_8)).hasSizeLessThanOrEqualTo(96))
        .allSatisfy(file -> assertThat(new String(file.getBytes(UTF_8), UTF_8)).isEqualTo(file));
  }

  @Test
  void bothSpellingsOfAnAccentGiveOneFile() {
    assertThat(SnapshotName.fileName("cafe\u0301")).isEqualTo("café");
  }

  @Test
  void labelsAreAddedUnlessTheNameSpellsThemOut() {
    assertThat(name("card", "dark", "2").path()).isEqualTo("shop.CartTest.Empty/card.dark.2");
    assertThat(name("card-dark", "dark").file()).isEqualTo("card-dark");
    assertThat(name("darker", "dark").file()).isEqualTo("darker.dark");
    assertThat(name("step-2", "2").title()).isEqualTo("CartTest.Empty.step-2.2");
  }

  @Test
  void aLongClassNameKeepsItsEnd() {
    assertThat(SnapshotName.folderName("com." + "department.".repeat(12) + "CartTest$Empty"))
        .matches("(department\\.)+CartTest\\.Empty-\\p{XDigit}{8}")
        .hasSizeLessThanOrEqualTo(96);
  }

  @Test
  void aBlankNameIsRefused() {
    assertThatThrownBy(() -> name(" ")).hasMessageContaining("blank");
  }

  private static SnapshotName name(String name, String... labels) {
    List<String> classes = List.of("shop.CartTest", "Empty");
    return SnapshotName.of(new TestIdentity("id", classes, "shows", List.of(labels)), name);
  }
}
