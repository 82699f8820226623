package dev.domotion.junit;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.Lease;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.browser.PlaywrightErrors;
import dev.domotion.internal.browser.inject.PageScripts;
import dev.domotion.internal.capture.agent.PageConnection;
import dev.domotion.internal.support.settings.Settings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A test's browser, context and page, each made when it is first asked for. */
final class TestPage implements AutoCloseable {
  private final TestRun run;
  private final ExtensionContext test;
  private final PageSetup setup;
  private volatile @Nullable Lease lease;
  private @Nullable BrowserContext context;
  private @Nullable Page page;

  /** {@code test} is the context of the method, whose instances may add to the options. */
  TestPage(TestRun run, ExtensionContext test, PageSetup setup) {
    this.run = run;
    this.test = test;
    this.setup = setup;
  }

  BrowserContext context() {
    if (context == null) {
      Browser.NewContextOptions options = setup.contextOptions();
      run.settings().get(Settings.BASE_URL).ifPresent(options::setBaseURL);
      Annotations.customize(test, options);
      Browser browser = lease().browser();
      try {
        context = browser.newContext(options);
      } catch (PlaywrightException e) {
        throw cannotOpen(e);
      }
      run.prepare(context, test);
      context.onPage(PageScripts::addTo);
    }
    return context;
  }

  Page page() {
    if (page == null) {
      try {
        page = context().newPage();
        PageConnection.prepare(page);
      } catch (PlaywrightException e) {
        throw cannotOpen(e);
      }
    }
    return page;
  }

  /** A fault, or in its place the news that the browser died, which is then the real cause. */
  Throwable explain(Throwable fault) {
    Lease held = lease;
    boolean fromBrowser =
        fault instanceof PlaywrightException || fault instanceof DomotionException;
    Optional<String> breakdown = PlaywrightErrors.breakdown(fault);
    if (fromBrowser && breakdown.isPresent()) {
      return new DomotionException(breakdown.get(), fault);
    }
    if (!fromBrowser || held == null || held.alive()) {
      return fault;
    }
    return new DomotionException(
        "The browser or its driver ended during this test; the next test gets a new one. If it happens again, check the machine's memory.",
        fault);
  }

  /** Gives up a browser that another thread may still be using. */
  void discard() {
    Lease held = lease;
    if (held != null) {
      held.discard();
    }
  }

  @Override
  public void close() {
    Lease held = lease;
    if (held != null) {
      held.close();
    }
  }

  private Lease lease() {
    Lease held = lease;
    if (held == null) {
      held = run.pool().lease();
      lease = held;
    }
    return held;
  }

  /** Playwright does not say which option Chromium refused, so the likely two are named. */
  private DomotionException cannotOpen(PlaywrightException cause) {
    return new DomotionException(
        """
        Cannot open the test's page with locale "%s" and timeZone "%s": %s
        Check that they are written like "de-DE" and "Europe/Berlin", and any @ContextOptions method.\
        """
            .formatted(setup.locale(), setup.timeZone(), PlaywrightErrors.summary(cause)),
        cause);
  }
}
