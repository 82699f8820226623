package dev.domotion.internal.browser;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.fonts.FontStore;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.support.io.Texts;
import java.util.Base64;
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
      String installed = fingerprint(page);
      // Web fonts are hinted by another switch than installed ones.
      page.evaluate(Texts.script(EnvironmentProbe.class, "web-font.js"), webFont());
      return describe(browser, page, installed + "-" + fingerprint(page));
    }
  }

  /**
   * The same from a canvas. A full Chromium that was launched without Playwright's switches often
   * never answers a screenshot of a window in the background.
   */
  static Environment onCanvas(Browser browser, Page page) {
    Object picture =
        page.evaluate(Texts.script(EnvironmentProbe.class, "canvas-sample.js"), webFont());
    String hash = Hashes.sha256(String.valueOf(picture));
    return describe(browser, page, hash.substring(0, FINGERPRINT_LENGTH));
  }

  private static Environment describe(Browser browser, Page page, String rendering) {
    Map<?, ?> machine =
        (Map<?, ?>)
            requireNonNull(page.evaluate(Texts.resource(EnvironmentProbe.class, "machine.js")));
    return new Environment(
        "Chromium " + browser.version(),
        String.valueOf(machine.get("system")),
        String.valueOf(machine.get("cpu")),
        rendering);
  }

  private static String webFont() {
    return Base64.getEncoder().encodeToString(FontStore.file("arimo-regular-core"));
  }

  private static String fingerprint(Page page) {
    return Hashes.sha256(page.screenshot()).substring(0, FINGERPRINT_LENGTH);
  }
}
