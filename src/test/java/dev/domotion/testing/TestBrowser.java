package dev.domotion.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.BrowserPool;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.browser.Lease;
import dev.domotion.internal.browser.LocalFiles;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.browser.TextRendering;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Pages from one pool that the whole test JVM shares. Use it in a try-with-resources statement, or
 * as {@code @RegisterExtension final TestBrowser browser = new TestBrowser();}, which closes the
 * pages after each test.
 */
public final class TestBrowser implements AutoCloseable, AfterEachCallback {
  /** A small viewport, since tests pay for every pixel. */
  public static final PageSetup SMALL = PageSetup.DEFAULTS.withSize(400, 300);

  private static final BrowserPool POOL = closedAtExit(TextRendering.UNHINTED);
  private static final BrowserPool HINTED_POOL = closedAtExit(TextRendering.HINTED);

  private final BrowserPool pool;
  private Lease lease;

  /** A browser as Domotion launches it. */
  public TestBrowser() {
    this(POOL);
  }

  private TestBrowser(BrowserPool pool) {
    this.pool = pool;
  }

  /** A browser that hints its text. */
  public static TestBrowser hinted() {
    return new TestBrowser(HINTED_POOL);
  }

  /** The shared pool. Do not close it. */
  public static BrowserPool pool() {
    return POOL;
  }

  /** The lease, taken on first use. */
  public Lease lease() {
    if (lease == null) {
      lease = pool.lease();
    }
    return lease;
  }

  /** The host of this browser's pages. */
  public Host host() {
    return lease().host();
  }

  /** A blank page in a fresh context. */
  public Page blank(PageSetup setup) {
    return lease().newContext(setup).newPage();
  }

  /** A 400 by 300 page that shows some HTML. */
  public Page page(String html) {
    return page(SMALL, html);
  }

  /** A page that shows some HTML in standards mode, as if it lay in {@code fixtures/}. */
  public Page page(PageSetup setup, String html) {
    Page page = blank(setup);
    load(page, html);
    return page;
  }

  /** Shows some HTML in standards mode in a page, as if it lay in {@code fixtures/}. */
  public static void load(Page page, String html) {
    byte[] document = ("<!doctype html>" + html).getBytes(UTF_8);
    page.navigate(LocalFiles.serve(page, document, Path.of("fixtures"), warning -> {}));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    close();
  }

  @Override
  public void close() {
    if (lease != null) {
      lease.close();
      lease = null;
    }
  }

  private static BrowserPool closedAtExit(TextRendering text) {
    BrowserPool pool = new BrowserPool(Settings.fromSystem(), text);
    Runtime.getRuntime().addShutdownHook(new Thread(pool::close));
    return pool;
  }
}
