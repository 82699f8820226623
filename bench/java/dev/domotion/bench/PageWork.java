package dev.domotion.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.junit.DomotionTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

/** Tests of the dashboard as a user writes them. The twin of {@code dashboard.spec.mjs}. */
@DomotionTest(width = 1280, height = 800)
class DashboardWork {
  private static final int WARM_UP = 20;
  private static final int ROUNDS = 20;
  private static final int SOAK_CAPTURES = 1000;

  /** One capture in this many of the soak gets new text and becomes an SVG. */
  private static final int SOAK_SVG_EVERY = 10;

  /** Gives every text other letters and digits, drawn from a seed, and keeps its length. */
  private static final String REWRITE =
      """
      seed => {
        const pick = set => set[(seed = (seed * 48271 + 1) % 2147483647) % set.length];
        const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
        while (walker.nextNode()) {
          walker.currentNode.data = walker.currentNode.data
              .replace(/[a-z]/g, () => pick("abcdeghiklnoprstu"))
              .replace(/[0-9]/g, () => pick("0123456789"));
        }
      }
      """;

  @BeforeEach
  void open(Page page) {
    page.navigate(System.getenv("BENCH_PAGE"));
  }

  @Test
  void unchanged(Page page, Domotion domotion) {
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      String name = "round-" + round;
      Figures.time(label(round), () -> assertThat(domotion.capture(page)).matchesBaseline(name));
    }
  }

  @Test
  void freshText(Page page, Domotion domotion) {
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      page.evaluate(REWRITE, round);
      Figures.time(label(round), () -> assertThat(domotion.capture(page).markup()).isNotEmpty());
    }
  }

  @RepeatedTest(100)
  void suite(Page page, Domotion domotion) {
    assertThat(domotion.capture(page)).matchesBaseline();
  }

  @Test
  void soak(Page page, Domotion domotion) {
    for (int capture = 1; capture <= SOAK_CAPTURES; capture++) {
      if (capture % SOAK_SVG_EVERY == 0) {
        page.evaluate(REWRITE, capture);
        assertThat(domotion.capture(page).markup()).isNotEmpty();
      } else {
        assertThat(domotion.capture(page).screenshot()).isNotEmpty();
      }
      if (ScaleRows.SOAK_MARKS.contains(capture)) {
        Figures.print("heap" + capture, Machine.liveHeap());
        Figures.print("browser" + capture, Machine.descendants());
      }
    }
  }

  private static String label(int round) {
    return round < WARM_UP ? "warming" : "ms";
  }
}
