package dev.domotion.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.junit.ContextOptions;
import dev.domotion.junit.DomotionTest;
import dev.domotion.options.CaptureOptions;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tests of a {@link Scenario}, as a user writes them. The twin of {@code page.spec.mjs}. */
@DomotionTest(width = 1280, height = 800)
class PageWork {
  private static final String NAME = System.getenv("BENCH_NAME");
  private static final CaptureOptions OPTIONS =
      CaptureOptions.defaults()
          .withFullPage(Boolean.parseBoolean(System.getenv("BENCH_FULL_PAGE")));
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

  static IntStream numbers() {
    return IntStream.rangeClosed(1, Integer.parseInt(System.getenv("BENCH_TESTS")));
  }

  @ContextOptions
  void device(Browser.NewContextOptions options) {
    options.setDeviceScaleFactor(Double.parseDouble(System.getenv("BENCH_SCALE")));
  }

  @BeforeEach
  void open(Page page) {
    page.navigate(System.getenv("BENCH_PAGE"));
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void check(int number, Page page, Domotion domotion) {
    Figures.time("ms", () -> assertThat(domotion.capture(page, OPTIONS)).matchesBaseline(NAME));
  }

  /** Each test has a text of its own, as tests of different pages have. */
  @ParameterizedTest
  @MethodSource("numbers")
  void ownText(int number, Page page, Domotion domotion) {
    page.evaluate(REWRITE, number);
    Runnable check =
        () -> assertThat(domotion.capture(page, OPTIONS)).matchesBaseline(NAME + "-text");
    if (Boolean.getBoolean("changed")) {
      page.addStyleTag(new Page.AddStyleTagOptions().setContent(".card-header { color: #c0392b }"));
      Figures.time("ms", () -> assertThatThrownBy(check::run).hasMessageContaining("#c0392b"));
    } else {
      Figures.time("ms", check);
    }
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void svg(int number, Page page, Domotion domotion) {
    Figures.time(
        "ms",
        () ->
            assertThat(domotion.capture(page, OPTIONS).markup())
                .contains("<use")
                .doesNotContain("data-raster"));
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
}
