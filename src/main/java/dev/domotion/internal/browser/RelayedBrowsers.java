package dev.domotion.internal.browser;

import dev.domotion.internal.support.io.LruCache;
import dev.domotion.internal.support.settings.Settings;
import java.net.URI;

/** What the tests of a run share of the browsers that other tools drive. It starts nothing yet. */
public final class RelayedBrowsers implements AutoCloseable {
  // A suite may start a browser for every test.
  private static final int KEPT_HOSTS = 64;

  private final Settings settings;
  private final BrowserPool pool;
  private final RelayClients clients;
  private final LruCache<URI, Host> hosts = new LruCache<>(KEPT_HOSTS, host -> 1L);

  public RelayedBrowsers(Settings settings, BrowserPool pool) {
    this.settings = settings;
    this.pool = pool;
    this.clients = new RelayClients(settings);
  }

  public RelayClients clients() {
    return clients;
  }

  /** The host of the browser at a DevTools address. */
  public synchronized Host hostAt(URI address, String version) {
    Host host = hosts.get(address);
    if (host == null) {
      host = new RelayedHost(address, version, clients, pool);
      hosts.put(address, host);
    }
    return host;
  }

  /** A host in one of our own browsers, which starts only when it is used. */
  public Host ownHost() {
    return pool.host();
  }

  public boolean wantsPinnedFonts() {
    return settings.pinnedFonts();
  }

  @Override
  public void close() {
    clients.close();
  }
}
