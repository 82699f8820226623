package dev.domotion.internal.browser;

import com.microsoft.playwright.Page;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The browser that drew a capture, for later work away from the page under test. It serves any
 * thread at any time: once that browser is gone, another one does the work.
 */
public interface Host {

  /** The host of a page: its lease's if {@code pool} lent the browser, else the user's browser. */
  static Host of(Page page, BrowserPool pool) {
    return pool.hostOf(page);
  }

  /** The environment of the browser that drew the capture. */
  Environment environment();

  /** Does work in a scratch page at a device scale. Calls may nest, and then share the page. */
  <T> T withScratch(double scale, Function<ScratchPage, T> work);

  /** Does work that may need scratch pages several times. None is closed in between. */
  default <T> T inOneSitting(Supplier<T> work) {
    return work.get();
  }

  /** Whether the user launched the browser. */
  boolean foreign();
}
