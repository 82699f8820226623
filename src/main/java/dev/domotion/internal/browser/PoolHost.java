package dev.domotion.internal.browser;

import java.util.function.Function;

/** Works in one of our own browsers. They are all launched alike, so any of them will do. */
final class PoolHost implements Host {

  /** Has a browser do some work. */
  interface Lender {
    <T> T borrow(Function<ScratchPool, T> work);
  }

  private final Lender lender;
  private final boolean foreign;

  PoolHost(Lender lender, boolean foreign) {
    this.lender = lender;
    this.foreign = foreign;
  }

  @Override
  public Environment environment() {
    return lender.borrow(ScratchPool::environment);
  }

  @Override
  public <T> T withScratch(double scale, Function<ScratchPage, T> work) {
    return lender.borrow(scratchPool -> scratchPool.withScratch(scale, work));
  }

  @Override
  public boolean foreign() {
    return foreign;
  }
}
