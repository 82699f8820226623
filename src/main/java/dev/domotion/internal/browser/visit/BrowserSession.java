package dev.domotion.internal.browser.visit;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.BrowserPool;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.browser.Lease;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.browser.inject.ClockAndSeed;
import dev.domotion.internal.support.settings.Settings;
import org.jspecify.annotations.Nullable;

/** One browser for a series of pages. It starts on first use, and again if it has died. */
public final class BrowserSession implements AutoCloseable {
  private static final String IPHONE =
      "Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15"
          + " (KHTML, like Gecko) Version/17.0 Mobile/15E148 Safari/604.1";

  private final Settings settings = Settings.fromSystem();
  private final ClockAndSeed clockAndSeed = ClockAndSeed.of(settings);
  private final BrowserPool pool = new BrowserPool(settings);
  private @Nullable Lease lease;

  /** A fresh context. A mobile one tells sites that it is an iPhone. */
  public BrowserContext newContext(PageSetup setup) {
    if (lease != null && !lease.alive()) {
      lease.discard();
      lease = null;
    }
    if (lease == null) {
      lease = pool.lease();
    }
    Browser.NewContextOptions options = setup.contextOptions();
    BrowserContext context =
        lease.browser().newContext(setup.mobile() ? options.setUserAgent(IPHONE) : options);
    pool.pinFonts(context);
    clockAndSeed.addTo(context);
    return context;
  }

  /** The browser for later work on a capture of one of this session's pages. */
  public Host hostOf(Page page) {
    return Host.of(page, pool);
  }

  @Override
  public void close() {
    try (pool) {
      if (lease != null) {
        lease.close();
      }
    }
  }
}
