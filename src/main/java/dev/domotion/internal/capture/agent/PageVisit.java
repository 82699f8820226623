package dev.domotion.internal.capture.agent;

import com.microsoft.playwright.Page;
import java.lang.ref.WeakReference;
import java.util.Optional;

/** A page at one address, as one thread has it. Playwright's objects serve no other thread. */
public final class PageVisit {
  private final WeakReference<Page> page;
  private final Thread owner = Thread.currentThread();
  private final String address;

  public PageVisit(Page page) {
    this.page = new WeakReference<>(page);
    this.address = page.url();
  }

  /** The page, if it is still open at that address and this is that thread. */
  public Optional<Page> page() {
    return Optional.ofNullable(Thread.currentThread().equals(owner) ? page.get() : null)
        .filter(live -> !live.isClosed() && live.url().equals(address));
  }
}
