package dev.domotion.internal.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.internal.browser.relay.Relay;
import dev.domotion.internal.support.settings.Settings;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/**
 * The Playwright drivers that connect to relays. They launch no browser, and are kept for reuse.
 */
public final class RelayClients implements AutoCloseable {
  private final Settings settings;
  private final Deque<Playwright> idle = new ConcurrentLinkedDeque<>();
  // Connections nest, as when a drawing asks its page for a source line.
  private final Map<Thread, Playwright> inUse = new ConcurrentHashMap<>();
  private final Map<Thread, Integer> depths = new ConcurrentHashMap<>();
  private volatile boolean closed;

  public RelayClients(Settings settings) {
    this.settings = settings;
  }

  /** Connects to a relay, which it closes with itself. Only the calling thread may use it. */
  public Connection connect(Relay relay) {
    Connection connection = new Connection(relay);
    try {
      ChromiumVersion.SUPPORTED.require(connection.open(), "The browser of this session");
      return connection;
    } catch (RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  @Override
  public void close() {
    closed = true;
    for (Playwright driver = idle.poll(); driver != null; driver = idle.poll()) {
      end(driver);
    }
  }

  private Playwright take(Thread thread) {
    depths.merge(thread, 1, Integer::sum);
    Playwright driver = inUse.containsKey(thread) ? inUse.get(thread) : idle.poll();
    if (driver == null) {
      driver = new PlaywrightDriver(settings).start();
    }
    inUse.put(thread, driver);
    return driver;
  }

  private void giveBack(Thread thread, boolean sound) {
    if (depths.compute(thread, (same, depth) -> depth == null || depth == 1 ? null : depth - 1)
        != null) {
      return;
    }
    Playwright driver = inUse.remove(thread);
    if (driver != null && sound && !closed) {
      idle.push(driver);
    } else if (driver != null) {
      end(driver);
    }
  }

  private static void end(Playwright driver) {
    try {
      driver.close();
    } catch (PlaywrightException alreadyGone) {
      // The pipe to a dead driver cannot be closed cleanly, and need not be.
    }
  }

  /** Playwright's view of a relayed browser. */
  public final class Connection implements AutoCloseable {
    private final Relay relay;
    private @Nullable Browser browser;

    private Connection(Relay relay) {
      this.relay = relay;
    }

    private Browser open() {
      browser = take(Thread.currentThread()).chromium().connectOverCDP(relay.address());
      return browser;
    }

    public Browser browser() {
      return Objects.requireNonNull(browser);
    }

    @Override
    public void close() {
      boolean sound = false;
      try (relay) {
        if (browser != null) {
          browser.close();
          sound = true;
        }
      } catch (PlaywrightException driverBroke) {
        // The next connection gets a new one.
      } finally {
        giveBack(Thread.currentThread(), sound);
      }
    }
  }
}
