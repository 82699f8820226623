package dev.domotion.internal.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.support.io.Texts;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Measures a browser's environment by having it draw a sample. Launch flags would not do: those of
 * a remote browser, a user's browser or a wrapper script are unknown.
 */
final class EnvironmentProbe {
  private static final PageSetup SAMPLE = PageSetup.DEFAULTS.withSize(320, 120);
  private static final int FINGERPRINT_LENGTH = 12;

  private EnvironmentProbe() {}

  static Environment measure(Browser browser, Consumer<BrowserContext> fonts) {
    try (BrowserContext context = browser.newContext(SAMPLE.contextOptions().setOffline(true))) {
      // With pinned fonts, two machines that differ only in their own fonts are one environment.
      fonts.accept(context);
      Page page = context.newPage();
      page.setContent(Texts.resource(EnvironmentProbe.class, "sample.html"));
      return describe(browser, page, page.screenshot());
}
}

  /**
   * The same from a canvas. A full Chromium that was launched without Playwright's switches often
   * never answers a screenshot of a window in the background.
   */
  static Environment onCanvas(Browser browser, Page page) {
    Object picture = page.evaluate(Texts.resource(EnvironmentProbe.class, "canvas-sample.js"));
    return describe(browser, page, String.valueOf(picture).getBytes(UTF_8));
  }

  private static Environment describe(Browser browser, Page page, byte[] picture) {
    Map<?, ?> machine =
        (Map<?, ?>)
            requireNonNull(page.evaluate(Texts.resource(EnvironmentProbe.class, "machine.js")));
    return new Environment(
        "Chromium " + browser.version(),
        String.valueOf(machine.get("system")),
        String.valueOf(machine.get("cpu")),
        Hashes.sha256(picture).substring(0, FINGERPRINT_LENGTH));
  }
}
