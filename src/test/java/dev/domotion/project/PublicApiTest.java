package dev.domotion.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.support.io.Disk;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

/** Holds the public API to the record of what has been promised. */
class PublicApiTest {
  private static final Path RECORD = Path.of("src/test/resources/public-api.txt");
  private static final String UPDATE = "bin/test -Dtest=PublicApiTest -Dupdate.api=true";

  private final SortedSet<String> today = PublicApi.signatures(PublicApi.types());

  @Test
  void keepsEveryPromiseAndMakesNoneByAccident() {
    if (Boolean.getBoolean("update.api")) {
      Disk.write(RECORD, String.join("\n", today) + "\n");
    }
    Set<String> promised = Set.copyOf(Disk.readText(RECORD).lines().toList());

    assertThat(promised.stream().filter(line -> !today.contains(line)).sorted())
        .as(
            "Removed or changed, which breaks users. Restore it or, for a major version, run %s",
            UPDATE)
        .isEmpty();
    assertThat(today.stream().filter(line -> !promised.contains(line)))
        .as("New in the public API. Hide it, or promise it with %s", UPDATE)
        .isEmpty();
  }

  @Test
  void showsNoInternalType() {
    assertThat(today).noneMatch(line -> line.contains("dev.domotion.internal"));
  }

  @Test
  void describesWhatACallerAndAnImplementerRelyOn() {
    assertThat(PublicApi.signatures(List.of(Specimen.class)))
        .map(line -> line.substring(line.indexOf(": ") + 2))
        .containsExactly(
            "interface",
            "is a Runnable",
            "name(int[]...) -> java.util.List<String>",
            "requires [name]",
            "size() -> int");
  }

  interface Specimen extends Runnable {
    List<String> name(int... parts);

    default int size() {
      return hidden();
    }

    private int hidden() {
      return 0;
    }
  }
}
