package dev.domotion.internal.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;

/**
 * A page for Domotion's own work, in an offline context of its own. It is kept between uses, with
 * whatever the last user left in it, but may be replaced by a blank one between any two.
 */
public final class ScratchPage {
  // A renderer that has drawn thousands of documents holds on to memory; a new one starts level.
  private static final int MAX_USES = 120;
  private static final int USES_PER_COLLECTION = 20;

  private final BrowserContext context;
  private final Page page;
  private final CDPSession cdp;
  private boolean broken;
  private int uses;

  ScratchPage(Browser browser, double scale) {
    context =
        browser.newContext(PageSetup.DEFAULTS.withScale(scale).contextOptions().setOffline(true));
    page = context.newPage();
    page.onCrash(crashed -> broken = true);
    cdp = context.newCDPSession(page);
  }

  /** The page. */
  public Page page() {
    return page;
  }

  /** A DevTools session of the page. */
  public CDPSession cdp() {
    return cdp;
  }

  void countUse() {
    // What a drawing leaves lies outside the script heap, whose size would prompt a collection.
    if (++uses % USES_PER_COLLECTION == 0) {
      cdp.send("HeapProfiler.collectGarbage");
    }
  }

  void markBroken() {
    broken = true;
  }

  boolean spent() {
    return broken || uses >= MAX_USES || page.isClosed();
  }

  void close() {
    try {
      context.close();
    } catch (PlaywrightException browserGone) {
      // The context went with its browser.
    }
  }
}
