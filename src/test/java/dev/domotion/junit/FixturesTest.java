package dev.domotion.junit;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.compare.Tolerance;
import dev.domotion.image.Image;
import dev.domotion.internal.support.io.Disk;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class FixturesTest {
  @TempDir Path folder;

  @BeforeEach
  void pointTheSampleAtTheFolder() {
    Suite.pages = folder.resolve("pages");
  }

  @Test
  void aFolderBecomesTestsThatRecordAndThenCatchChanges() {
    write("plain", box("id=target", 10, "red"));
    write("tall", box("", 70, "red"));
    write("parts", box("data-snap=one", 11, "red") + box("data-snap", 12, "red"));
    write("chosen", box("id=target", 10, "red") + box("id=other", 13, "red"));
    write(
        "prepared",
        box("id=target", 10, "red") + "<script>setTimeout(() => window.ready = 14, 50)</script>");
    write("loose", box("id=target", 10, "#808080"));
    write("strict", box("", 10, "red"));
    write("skipped", "");
    write("._plain", "");
    Disk.write(Suite.pages.resolve("wide #1.HTM"), box("id=target", 15, "red").getBytes(UTF_16));
    SampleProject project = new SampleProject(folder).inParallel();

    SampleProject.Outcome first = project.run(Suite.class);

    assertThat(first.failures()).containsOnlyKeys("strict");
    assertThat(first.failures().get("strict"))
        .hasMessageContaining("strict.html has no element that matches #target");
    assertThat(first.results().testEvents().aborted().count()).isOne();
    assertThat(project.baselines()).hasSize(9);
    assertThat(
            Stream.of(
                    "plain",
                    "tall",
                    "parts",
                    "parts.one",
                    "parts.1",
                    "chosen",
                    "prepared",
                    "wide #1")
                .map(this::height))
        .containsExactly(10, 70, 40, 11, 12, 13, 14, 15);

    write("parts", box("data-snap=one", 11, "blue") + box("data-snap", 12, "red"));
    write("loose", box("id=target", 10, "#888888"));
    SampleProject.Outcome second = project.run(Suite.class);

    assertThat(second.failures()).containsOnlyKeys("parts", "strict");
    assertThat(second.failures().get("parts"))
        .hasMessageContainingAll("Suite.parts differs", "Suite.parts.one differs")
        .hasMessageNotContaining("parts.1");
  }

  @Test
  void refusesASuiteThatWouldTestLessThanItSays() {
    assertThatThrownBy(() -> Fixtures.create().in(Suite.pages))
        .hasMessageContaining("does not exist");
    assertThatThrownBy(() -> Fixtures.create().in(folder))
        .hasMessageContaining("holds no .html file");
    write("login", "");
    assertThatThrownBy(
            () -> Fixtures.create().withOverride("login.html", fixture -> fixture).in(Suite.pages))
        .hasMessageContainingAll("\"login.html\" names no fixture", "such as \"login\"");
  }

  private static String box(String attribute, int height, String colour) {
    return "<body style='margin: 0'><div %s style='height: %spx; background: %s'></div>"
        .formatted(attribute, height, colour);
  }

  private static void write(String name, String html) {
    Disk.write(Suite.pages.resolve(name + ".html"), "<!doctype html>" + html);
  }

  private int height(String snapshot) {
    return Image.read(
            folder.resolve("snapshots/dev.domotion.junit.FixturesTest.Suite/" + snapshot + ".png"))
        .height();
  }

  @Sample
  @DomotionTest(width = 60, height = 40)
  static class Suite {
    static Path pages;

    @TestFactory
    Stream<DynamicTest> all(Fixtures fixtures) {
      return fixtures
          .withOverride("chosen", fixture -> fixture.withTarget("#absent", "#other"))
          .withOverride("strict", fixture -> fixture.withStrictTarget(true))
          .withOverride("skipped", fixture -> fixture.skip("not ready"))
          .withOverride(
              "loose", fixture -> fixture.withTolerance(Tolerance.defaults().withThreshold(0.1)))
          .withOverride(
              "prepared",
              fixture ->
                  fixture
                      .withWait(Duration.ofMillis(200))
                      .withSetUp(
                          page -> page.evaluate("target.style.height = window.ready + 'px'")))
          .in(pages);
    }
  }
}
