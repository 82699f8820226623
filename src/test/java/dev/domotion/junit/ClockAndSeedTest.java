package dev.domotion.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.internal.browser.fonts.PinnedNames;
import dev.domotion.internal.browser.inject.ClockAndSeed;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClockAndSeedTest {
  private static final String CHANCE =
      "[Math.random(), ...crypto.getRandomValues(new Uint32Array(1)), crypto.randomUUID()].join()";

  @TempDir Path folder;

  @Test
  void theNearestClockAndSeedHoldAndTimersKeepRunning() {
    new SampleProject(folder)
        .with("domotion.clock", "2001-02-03T04:05:06Z")
        .with("domotion.seed", "7")
        .with("domotion.fonts", "pinned")
        .run(OfTheRun.class, Annotated.class)
        .assertAllPassed(4);
  }

  @Test
  void aTimeOrSeedThatCannotBeReadIsRefused() {
    assertThatThrownBy(
            () -> ClockAndSeed.of(Settings.of(Map.of(Settings.CLOCK, "today"), Map.of())))
        .hasMessageContainingAll("domotion.clock", "2026-03-14");
    assertThatThrownBy(() -> ClockAndSeed.of(Settings.of(Map.of(Settings.SEED, "1.5"), Map.of())))
        .hasMessageContainingAll("domotion.seed", "a whole number");
    assertThat(ClockAndSeed.parseTime("2026-02-30")).isEmpty();
    assertThat(ClockAndSeed.of(Settings.of(Map.of(), Map.of())))
        .isEqualTo(new ClockAndSeed(null, null));
  }

  @Sample
  @DomotionTest(width = 200, height = 80)
  static class OfTheRun {
    @Test
    void aDashboardLooksTheSameEachTime(Page page, Domotion domotion) {
      String dashboard =
          """
          <p></p><script>
            setTimeout(() => document.querySelector('p').append(new Date().toISOString(), ' ', Math.random()));
          </script>""";
      TestBrowser.load(page, dashboard);
      page.getByText("2001-02-03T04:05:06.000Z").waitFor();
      assertThat(domotion.capture(page)).matchesBaseline("first");
      byte[] first = domotion.capture(page).screenshot();

      page.reload();
      page.getByText("2001").waitFor();

      assertThat(domotion.capture(page).screenshot()).isEqualTo(first);
      assertThat(page.evaluate("getComputedStyle(document.body).fontFamily").toString())
          .matches(PinnedNames::isPinned);
    }
  }

  @Sample
  @DomotionTest(timeZone = "Asia/Tokyo")
  @FixedClock("2026-03-14T09:30")
  static class Annotated {
    @Test
    void aTimeWithoutAnOffsetIsThePages(Page page) {
      TestBrowser.load(page, "");

      assertThat(
              page.evaluate(
                  "[new Date().toISOString(), new Intl.DateTimeFormat('en-US').format(), new Date(0).getTime()]"))
          .isEqualTo(List.of("2026-03-14T00:30:00.000Z", "3/14/2026", 0));
    }

    @Test
    @FixedClock("2030-01-01T00:00:00Z")
    void whatWaitsForTheDateToMoveStillEnds(Page page) {
      TestBrowser.load(
          page,
          """
          <script>
            const start = Date.now();
            const after = (schedule) => new Promise(function check(done) {
              if (Date.now() - start >= 50) done(); else schedule(() => check(done));
            });
            Promise.all([after(setTimeout), after(requestAnimationFrame)]).then(() => document.title = new Date().toISOString());
          </script>""");
      page.waitForFunction("document.title");

      assertThat(page.title()).isEqualTo("2030-01-01T00:00:00.000Z");
    }

    @Test
    @SeededRandom(8)
    void aSeedGivesItsOwnValuesInEveryDocument(Page page, BrowserContext context) {
      try (LoopbackServer server = new LoopbackServer().html("/", "");
          BrowserContext other = context.browser().newContext()) {
        page.navigate(server.url("/"));
        Object first = page.evaluate(CHANCE);
        assertThat(page.evaluate(CHANCE)).isNotEqualTo(first);
        page.reload();
        assertThat(page.evaluate(CHANCE))
            .isEqualTo(first)
            .asString()
            .matches("0\\.\\d+,\\d+,[-\\da-f]{14}4[-\\da-f]{21}");

        new ClockAndSeed(null, 7L).addTo(other);
        Page seededAsTheRun = other.newPage();
        seededAsTheRun.navigate(server.url("/"));
        assertThat(seededAsTheRun.evaluate(CHANCE)).isNotEqualTo(first);
      }
    }
  }
}
