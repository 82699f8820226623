package dev.domotion.internal.capture.agent;

import com.microsoft.playwright.Locator;

/** Names a locator in a message. */
public final class Locators {
  private Locators() {}

  /** Its selector in backticks. Playwright tells it only through {@code toString()}. */
  public static String quote(Locator locator) {
    return "`" + locator.toString().replaceFirst("^Locator@", "") + "`";
  }
}
