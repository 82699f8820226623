package dev.domotion.internal.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.PlaywrightException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;

/** The sole use of a pooled browser, since Playwright's objects serve one thread at a time. */
public final class Lease implements AutoCloseable {
  private final BrowserPool pool;
  private final RunningBrowser running;
  private final Host host = new PoolHost(this::borrow, false);
  private final ReentrantLock busy = new ReentrantLock();
  private final AtomicBoolean ended = new AtomicBoolean();

  Lease(BrowserPool pool, RunningBrowser running) {
    this.pool = pool;
    this.running = running;
  }

  /** The browser. */
  public Browser browser() {
    return running.browser();
  }

  /** A fresh context, which ends with the lease at the latest. */
  public BrowserContext newContext(PageSetup setup) {
    return browser().newContext(setup.contextOptions());
  }

  /** The host of captures made in this browser. It outlives the lease. */
  public Host host() {
    return host;
  }

  /** Whether the browser and its driver still answer. */
  public boolean alive() {
    return running.scratchPool().responds();
  }

  /** Closes the contexts made during the lease and gives the browser back. */
  @Override
  public void close() {
    busy.lock();
    try {
      if (ended.compareAndSet(false, true)) {
        pool.takeBack(running, closeContexts());
      }
    } finally {
      busy.unlock();
    }
  }

  /** Ends the lease and its browser, which a thread that overran its time may still be using. */
  public void discard() {
    if (ended.compareAndSet(false, true)) {
      pool.takeBack(running, false);
    }
  }

  <T> T borrow(Function<ScratchPool, T> work) {
    busy.lock();
    try {
      if (!ended.get()) {
        return work.apply(running.scratchPool());
      }
    } finally {
      busy.unlock();
    }
    return pool.borrow(work);
  }

  private boolean closeContexts() {
    try {
      for (BrowserContext context : List.copyOf(browser().contexts())) {
        if (!running.scratchPool().keeps(context)) {
          context.close();
        }
      }
      return browser().isConnected();
    } catch (PlaywrightException e) {
      return false;
    }
  }
}
