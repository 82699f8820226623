package dev.domotion.internal.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.PlaywrightException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What Domotion keeps in one browser: its scratch pages and its measured environment. */
final class ScratchPool {
  private static final int MAX_SCALES = 4;

  private final Browser browser;
  private final Consumer<BrowserContext> fonts;
  private final List<BrowserContext> found;
  private final Map<Double, ScratchPage> scratches = new HashMap<>();
  private @Nullable Environment environment;
  private @Nullable CDPSession session;
  private int depth;

  /** {@code fonts} gives a context the fonts that tests get. */
  ScratchPool(Browser browser, Consumer<BrowserContext> fonts) {
    this.fonts = fonts;
    this.browser = browser;
    this.found = List.copyOf(browser.contexts());
  }

  /**
   * Whether a context outlives a lease: a scratch page's, or one that a remote browser came with.
   */
  synchronized boolean keeps(BrowserContext context) {
    return found.contains(context)
        || scratches.values().stream().anyMatch(s -> s.page().context().equals(context));
  }

  /** Asks the browser, since Playwright learns that it died only from the next exchange. */
  synchronized boolean responds() {
    try {
      if (session == null) {
        session = browser.newBrowserCDPSession();
      }
      session.send("Browser.getVersion");
      return true;
    } catch (PlaywrightException e) {
      return false;
    }
  }

  synchronized Environment environment() {
    if (environment == null) {
      environment = EnvironmentProbe.measure(browser, fonts);
    }
    return environment;
  }

  synchronized <T> T withScratch(double scale, Function<ScratchPage, T> work) {
    if (depth == 0) {
      retireScratches(scale);
    }
    ScratchPage scratch = scratches.computeIfAbsent(scale, s -> new ScratchPage(browser, s));
    depth++;
    try {
      scratch.countUse();
      return work.apply(scratch);
    } catch (PlaywrightException e) {
      scratch.markBroken();
      throw e;
    } finally {
      depth--;
    }
  }

  synchronized void closeScratches() {
    scratches.values().forEach(ScratchPage::close);
    scratches.clear();
  }

  private void retireScratches(double wanted) {
    ScratchPage scratch = scratches.get(wanted);
    if (scratch == null && scratches.size() >= MAX_SCALES) {
      closeScratches();
    } else if (scratch != null && scratch.spent()) {
      scratches.remove(wanted);
      scratch.close();
    }
  }
}
