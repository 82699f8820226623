package dev.domotion.internal.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.fonts.FontPinning;
import dev.domotion.internal.support.io.Futures;
import dev.domotion.internal.support.settings.Settings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lends browsers, one to a borrower. It starts one whenever none is idle, so it holds as many as
 * were ever needed at once and never makes a borrower wait for another.
 */
public final class BrowserPool implements AutoCloseable {
  private final Launcher launcher;
  private final Optional<FontPinning> pinning;
  private final ForeignBrowsers foreign = new ForeignBrowsers();
  private final Deque<RunningBrowser> idle = new ArrayDeque<>();
  private final Map<Browser, Lease> lent = new HashMap<>();
  private final Map<Thread, Lease> borrowed = new ConcurrentHashMap<>();
  private @Nullable CompletableFuture<RunningBrowser> ahead;
  private boolean closed;

  /** A pool that starts nothing until the first lease. */
  public BrowserPool(Settings settings) {
    this(settings, TextRendering.UNHINTED);
  }

  /** A pool whose browsers draw text in a given way. */
  public BrowserPool(Settings settings, TextRendering text) {
    this.pinning = FontPinning.of(settings);
    this.launcher = new Launcher(settings, text, ChromiumVersion.SUPPORTED, this::pinFonts);
  }

  /** Pins the fonts of a context, if the settings ask for that. */
  public void pinFonts(BrowserContext context) {
    pinning.ifPresent(fonts -> fonts.pin(context));
  }

  /** Which of the installed browsers this pool runs. */
  public Launched launched() {
    return launcher.launched();
  }

  /** Starts the next lease's browser in the background, while the caller does other work. */
  public synchronized void startAhead() {
    if (ahead == null && !closed) {
      ahead =
          CompletableFuture.supplyAsync(
              launcher::start, task -> new Thread(task, "domotion-launch").start());
    }
  }

  /** A live browser. After the pool has closed, one that ends with its lease. */
  public Lease lease() {
    RunningBrowser running = nextIdle();
    while (running != null && !running.scratchPool().responds()) {
      running.close();
      running = nextIdle();
    }
    Lease lease = new Lease(this, running == null ? started() : running);
    synchronized (this) {
      lent.put(lease.browser(), lease);
    }
    return lease;
  }

  /** A host for work that belongs to no page. It starts a browser only when it is used. */
  public Host host() {
    return new PoolHost(this::borrow, false);
  }

  /** Closes every browser, lent ones too, and what Domotion opened in the user's. */
  @Override
  public void close() {
    List<RunningBrowser> resting;
    List<Lease> leases;
    synchronized (this) {
      closed = true;
      resting = new ArrayList<>(idle);
      leases = new ArrayList<>(lent.values());
      idle.clear();
    }
    foreign.close();
    leases.forEach(Lease::discard);
    resting.forEach(RunningBrowser::close);
    takeAhead()
        .ifPresent(
            start ->
                start.thenAccept(RunningBrowser::close).exceptionally(unwanted -> null).join());
  }

  Host hostOf(Page page) {
    if (page.isClosed()) {
      // Its capture will be refused, with a better message than its browser could give.
      return host();
    }
    Host host = hostOf(page.context().browser());
    pinFonts(page.context());
    return host;
  }

  private Host hostOf(@Nullable Browser browser) {
    if (browser == null) {
      // A persistent context may have no browser in which to open a scratch page.
      return new PoolHost(this::borrow, true);
    }
    synchronized (this) {
      Lease lease = lent.get(browser);
      if (lease != null) {
        return lease.host();
      }
    }
    String kind = browser.browserType().name();
    if (!kind.equals("chromium")) {
      throw new DomotionException(
          "This page is in " + kind + ", and Domotion captures only Chromium. Launch chromium().");
    }
    ChromiumVersion.SUPPORTED.require(browser, "The browser of this page");
    return new ForeignHost(foreign.scratchPoolOf(browser, this::pinFonts), this);
  }

  /** Does work in some browser. Nested calls on one thread get the same. */
  <T> T borrow(Function<ScratchPool, T> work) {
    Thread thread = Thread.currentThread();
    Lease outer = borrowed.get(thread);
    if (outer != null) {
      return outer.borrow(work);
    }
    try (Lease lease = lease()) {
      borrowed.put(thread, lease);
      return lease.borrow(work);
    }
  }

  void takeBack(RunningBrowser running, boolean reusable) {
    synchronized (this) {
      Lease lease = lent.remove(running.browser());
      borrowed.values().remove(lease);
      if (reusable && !closed) {
        idle.push(running);
        return;
      }
    }
    running.close();
  }

  private RunningBrowser started() {
    return takeAhead().map(Futures::join).orElseGet(launcher::start);
  }

  private synchronized Optional<CompletableFuture<RunningBrowser>> takeAhead() {
    Optional<CompletableFuture<RunningBrowser>> taken = Optional.ofNullable(ahead);
    ahead = null;
    return taken;
  }

  private synchronized @Nullable RunningBrowser nextIdle() {
    return idle.poll();
  }
}
