package dev.domotion.internal.browser;

import com.microsoft.playwright.Browser;
import dev.domotion.error.DomotionException;

/** The oldest Chromium that knows every CSS property that a capture reads. */
record ChromiumVersion(int oldest) {
  static final ChromiumVersion SUPPORTED = new ChromiumVersion(131);

  /** The number under which Playwright's cache holds its first build of Chromium 131. */
  static final int OLDEST_REVISION = 1148;

  /** A version that is no number is given the benefit of the doubt. */
  boolean admits(Browser browser) {
    String major = browser.version().replaceFirst("\\..*", "");
    return !major.matches("\\d{1,9}") || Integer.parseInt(major) >= oldest;
  }

  /** Refuses a browser that is too old; {@code name} says which, as the subject of a sentence. */
  void require(Browser browser, String name) {
    if (!admits(browser)) {
      throw new DomotionException(complaint(browser, name) + ". Update it, or use a newer one.");
    }
  }

  String complaint(Browser browser, String name) {
    return "%s is Chromium %s, and Domotion needs %s or later"
        .formatted(name, browser.version(), oldest);
  }
}
