package dev.domotion.internal.browser;

import java.util.function.Function;

/** Works in a browser that the user launched while it lives, and afterwards in one of ours. */
final class ForeignHost implements Host {
  private final ScratchPool scratchPool;
  private final BrowserPool fallback;
  private final Environment environment;

  ForeignHost(ScratchPool scratchPool, BrowserPool fallback) {
    this.scratchPool = scratchPool;
    this.fallback = fallback;
    // Measured now: the user may close the browser before anyone asks.
    this.environment = scratchPool.environment();
  }

  @Override
  public Environment environment() {
    return environment;
  }

  @Override
  public <T> T withScratch(double scale, Function<ScratchPage, T> work) {
    return scratchPool.responds()
        ? scratchPool.withScratch(scale, work)
        : fallback.borrow(ours -> ours.withScratch(scale, work));
  }

  @Override
  public boolean foreign() {
    return true;
  }
}
