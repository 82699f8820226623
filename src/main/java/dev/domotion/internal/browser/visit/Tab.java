package dev.domotion.internal.browser.visit;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.options.WaitUntilState;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.LocalFiles;
import dev.domotion.internal.browser.PlaywrightErrors;
import dev.domotion.internal.browser.inject.PageScripts;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** A page that we opened, with the steps that lead up to its capture and errors fit to show. */
public final class Tab {
  /** How long a page may take to load, or an element to show. */
  public static final int TIMEOUT_MILLIS = 30_000;

  /** How long to pause before a capture. */
  public static final int WAIT_MILLIS = 200;

  private static final String BLANK = "about:blank";

  private final Page page;
  private final long timeout;
  private final Consumer<String> warnings;

  /** Opens a blank page, which ends with its context. */
  public Tab(BrowserContext context, Duration timeout, Consumer<String> warnings) {
    this.page = context.newPage();
    this.timeout = timeout.toMillis();
    this.warnings = warnings;
    page.setDefaultTimeout((double) this.timeout);
    PageScripts.addTo(page);
  }

  public Page page() {
    return page;
  }

  /** Leaves the page, so that the next one loads afresh, unscrolled and with nothing hovered. */
  public void reset() {
    if (!page.url().equals(BLANK)) {
      page.navigate(BLANK);
      page.mouse().move(-1, -1);
    }
  }

  /** Opens a source and waits for its document. */
  public void open(Source source) {
    Response response;
    try {
      Page.NavigateOptions parsed =
          new Page.NavigateOptions().setWaitUntil(WaitUntilState.DOMCONTENTLOADED);
      response = page.navigate(source.serveTo(page, warnings), parsed);
    } catch (TimeoutError e) {
      throw new DomotionException(
          source + " did not load in " + timeout + " ms. Check that it and its scripts answer.", e);
    } catch (PlaywrightException e) {
      String cause = LocalFiles.shorten(PlaywrightErrors.summary(e)).replaceFirst(" at \\S+$", "");
      String account =
          PlaywrightErrors.breakdown(e)
              .orElse(cause + ". Check the address, and that its server runs.");
      throw new DomotionException("Cannot open " + source + ": " + account, e);
    }
    if (response != null && response.status() >= 400) {
      warnings.accept("The server answered " + response.status() + ", so this is its error page.");
    }
  }

  /** Waits for the load event, which fonts and images hold up. Without it there is a warning. */
  public void awaitLoad() {
    try {
      page.waitForLoadState();
    } catch (TimeoutError e) {
      warnings.accept("The page was still loading after " + timeout + " ms.");
    }
  }

  /** Waits until an element is visible. */
  public void waitFor(String selector) {
    if (!appears(selector, Duration.ofMillis(timeout))) {
      throw new DomotionException(
          "Nothing that matches \""
              + selector
              + "\" became visible in "
              + timeout
              + " ms. Check the selector.");
    }
  }

  /** Waits until an element is visible, and tells whether that happened in time. */
  public boolean appears(String selector, Duration patience) {
    try {
      Locator visible = page.locator(selector).locator("visible=true");
      visible
          .first()
          .waitFor(new Locator.WaitForOptions().setTimeout((double) patience.toMillis()));
      return true;
    } catch (TimeoutError e) {
      return false;
    } catch (PlaywrightException e) {
      throw unusable(selector, e);
    }
  }

  /** The first element that matches now. */
  public Locator find(String selector) {
    try {
      if (page.locator(selector).count() == 0) {
        throw new DomotionException(
            "No element matches \""
                + selector
                + "\". Check the selector, or wait for it if it comes late.");
      }
      return page.locator(selector).first();
    } catch (PlaywrightException e) {
      throw unusable(selector, e);
    }
  }

  /** Scrolls the window at once, even if the page asks for smooth scrolling. */
  public void scrollTo(double x, double y) {
    page.evaluate("([left, top]) => scrollTo({ left, top, behavior: 'instant' })", List.of(x, y));
  }

  /** Lets the page run. Local files are served only during a call, so this does not sleep. */
  public void pause(Duration time) {
    if (!time.isZero()) {
      page.waitForTimeout((double) time.toMillis());
    }
  }

  private static DomotionException unusable(String selector, PlaywrightException cause) {
    return new DomotionException(
        "Cannot look for \"" + selector + "\": " + PlaywrightErrors.summary(cause), cause);
  }
}
