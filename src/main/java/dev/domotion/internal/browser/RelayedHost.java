package dev.domotion.internal.browser;

import com.microsoft.playwright.Browser;
import dev.domotion.internal.browser.relay.Interceptor;
import dev.domotion.internal.browser.relay.Relay;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works in a browser that another tool drives, which alone has the fonts of its pages, and once
 * that has quit, in one of ours. The tool would see a scratch page as a window, so one is open only
 * for the length of a sitting.
 */
final class RelayedHost implements Host {
  private static final String UNKNOWN = "unknown";

  private final URI address;
  private final String version;
  private final RelayClients clients;
  private final BrowserPool fallback;
  private final Map<Thread, Sitting> sittings = new ConcurrentHashMap<>();
  private volatile @Nullable Environment environment;

  RelayedHost(URI address, String version, RelayClients clients, BrowserPool fallback) {
    this.address = address;
    this.version = version;
    this.clients = clients;
    this.fallback = fallback;
  }

  /** Measured late, since a check that passes never asks. */
  @Override
  public Environment environment() {
    Environment known = environment;
    if (known == null) {
      known = sit(Sitting::measure);
      environment = known;
    }
    return known;
  }

  @Override
  public <T> T withScratch(double scale, Function<ScratchPage, T> work) {
    return sit(
        sitting -> {
          ScratchPool theirs = sitting.scratches();
          return theirs == null
              ? fallback.borrow(ours -> ours.withScratch(scale, work))
              : theirs.withScratch(scale, work);
        });
  }

  @Override
  public <T> T inOneSitting(Supplier<T> work) {
    return sit(sitting -> work.get());
  }

  @Override
  public boolean foreign() {
    return true;
  }

  private <T> T sit(Function<Sitting, T> work) {
    Thread thread = Thread.currentThread();
    Sitting outer = sittings.get(thread);
    if (outer != null) {
      return work.apply(outer);
    }
    try (Sitting sitting = new Sitting()) {
      sittings.put(thread, sitting);
      return work.apply(sitting);
    } finally {
      sittings.remove(thread);
    }
  }

  /** A connection that is made when it is first needed. */
  private final class Sitting implements AutoCloseable {
    private RelayClients.@Nullable Connection connection;
    private @Nullable ScratchPool scratches;
    private boolean tried;

    /** None if the browser has quit. */
    @Nullable ScratchPool scratches() {
      if (!tried) {
        try {
          connection = clients.connect(Relay.open(address, null, Interceptor.NONE));
          scratches = new ScratchPool(connection.browser(), systemFonts -> {});
        } catch (IOException browserHasQuit) {
          scratches = null;
        }
        tried = true;
      }
      return scratches;
    }

    Environment measure() {
      ScratchPool theirs = scratches();
      if (theirs == null || connection == null) {
        return new Environment("Chromium " + version, UNKNOWN, UNKNOWN, UNKNOWN);
      }
      Browser browser = connection.browser();
      return theirs.withScratch(1, scratch -> EnvironmentProbe.onCanvas(browser, scratch.page()));
    }

    @Override
    public void close() {
      if (scratches != null) {
        scratches.closeScratches();
      }
      if (connection != null) {
        connection.close();
      }
    }
  }
}
