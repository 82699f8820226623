package dev.domotion.bench;

import java.util.Locale;
import java.util.Map;

/**
 * What both sides do in each of some tests: open a fresh page and check it once.
 *
 * @param path the page's, on the {@link Site}
 */
record Scenario(String title, String path, boolean fullPage, int scale, int tests) {
  static final Scenario CARDS = of("SB Admin 2 cards", "/cards.html");

  static Scenario of(String title, String path) {
    return new Scenario(title, path, false, 1, 12);
  }

  static Scenario table(int rows) {
    return of(String.format(Locale.ROOT, "A table of %,d rows", rows), Site.TABLE + rows);
  }

  Scenario asFullPage() {
    return new Scenario(title + ", full page", path, true, scale, tests);
  }

  Scenario atScale(int factor) {
    return new Scenario(title + ", scale " + factor, path, fullPage, factor, tests);
  }

  Scenario times(int count) {
    return new Scenario(title, path, fullPage, scale, count);
  }

  /** What tells it to a child process. */
  Map<String, String> variables(String origin) {
    return Map.of(
        "BENCH_PAGE", origin + path,
        "BENCH_NAME", title.replaceAll("\\W+", "-"),
        "BENCH_TESTS", String.valueOf(tests),
        "BENCH_SCALE", String.valueOf(scale),
        "BENCH_FULL_PAGE", String.valueOf(fullPage));
  }
}
