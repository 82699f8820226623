package dev.domotion.internal.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The scratch pools that Domotion has set up in browsers that the user launched. */
final class ForeignBrowsers {
  // A browser whose driver was closed still calls itself connected, so age must also evict.
  private static final int LIMIT = 32;

  private final Map<Browser, ScratchPool> scratchPools = new LinkedHashMap<>(16, 0.75f, true);

  synchronized ScratchPool scratchPoolOf(Browser browser, Consumer<BrowserContext> fonts) {
    scratchPools.keySet().removeIf(known -> !known.isConnected());
    ScratchPool scratchPool =
        scratchPools.computeIfAbsent(browser, known -> new ScratchPool(known, fonts));
    if (scratchPools.size() > LIMIT) {
      scratchPools.remove(scratchPools.keySet().iterator().next());
    }
    return scratchPool;
  }

  synchronized void close() {
    scratchPools.values().forEach(ScratchPool::closeScratches);
    scratchPools.clear();
  }
}
