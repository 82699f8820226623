package dev.domotion.animate;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.options.BoundingBox;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.PageSetup;
import dev.domotion.internal.browser.PlaywrightErrors;
import dev.domotion.internal.browser.visit.BrowserSession;
import dev.domotion.internal.browser.visit.Tab;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.options.CaptureOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out the visits of one animation. It starts a browser only when there is one. */
final class Recorder implements AutoCloseable {
  private static final CaptureOptions OPTIONS = CaptureOptions.defaults().withFailOnTimeout(false);
  private static final int ACTION_MILLIS = 10_000;

  /** How long an awaited element gets before it is taken to be a result of the actions. */
  private static final Duration HEAD_START = Duration.ofSeconds(3);

  private final PageSetup setup;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable BrowserSession session;
  private @Nullable Tab tab;

  Recorder(PageSetup setup) {
    this.setup = setup;
  }

  Still record(Visit visit) {
    visit.source.check();
    if (session == null) {
      session = new BrowserSession();
    }
    if (tab == null) {
      BrowserContext context = session.newContext(setup);
      tab = new Tab(context, Duration.ofMillis(Tab.TIMEOUT_MILLIS), warnings::add);
    }
    warnings.clear();
    prepare(tab, visit);
    if (visit.selector == null) {
      Shot shot = Bridge.shot(Bridge.domotion(session::hostOf).capture(tab.page(), OPTIONS));

      return new Still(shot, usedViewport(), List.copyOf(warnings));
    }
    Locator target = tab.find(visit.selector);
    Shot shot = Bridge.shot(Bridge.domotion(session::hostOf).capture(target, OPTIONS));
    return new Still(
        shot,
        place(target.boundingBox(), shot.capture().region(), zoom(tab)),
        List.copyOf(warnings));
  }

  /** The viewport, if any page was opened in it; else empty. */
  Rect usedViewport() {
    return tab == null ? Rect.EMPTY : new Rect(0, 0, setup.width(), setup.height());
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
    }
  }

  private static void prepare(Tab tab, Visit visit) {
    tab.reset();
    tab.open(visit.source);
    tab.awaitLoad();
    String awaited = visit.waitFor;
    if (awaited != null && visit.actions.isEmpty()) {
      tab.waitFor(awaited);
    }
    boolean early = awaited == null || tab.appears(awaited, HEAD_START);
    if (visit.scroll != null) {
      tab.scrollTo(visit.scroll.x(), visit.scroll.y());
    }
    for (int i = 0; i < visit.actions.size(); i++) {
      try {
        perform(tab, visit.actions.get(i));
      } catch (PlaywrightException e) {
        String cause =
            e instanceof TimeoutError
                ? "its element was not there, visible and enabled in "
                    + ACTION_MILLIS
                    + " ms. Check the selector."
                : PlaywrightErrors.summary(e);
        throw new DomotionException(
            "actions[" + i + "], " + visit.actions.get(i) + ", failed: " + cause, e);
      }
    }
    if (awaited != null && !early) {
      tab.waitFor(awaited);
    }
    tab.awaitLoad();
    tab.pause(visit.pause);
  }

  private static void perform(Tab tab, Action action) {
    Page page = tab.page();
    if (action instanceof Action.Click click) {
      page.locator(click.selector())
          .first()
          .click(new Locator.ClickOptions().setTimeout(ACTION_MILLIS));
    } else if (action instanceof Action.Fill fill) {
      page.locator(fill.selector())
          .first()
          .fill(fill.value(), new Locator.FillOptions().setTimeout(ACTION_MILLIS));
    } else if (action instanceof Action.Hover hover) {
      page.locator(hover.selector())
          .first()
          .hover(new Locator.HoverOptions().setTimeout(ACTION_MILLIS));
    } else if (action instanceof Action.Press press) {
      page.keyboard().press(press.key());
    } else if (action instanceof Action.Scroll scroll) {
      tab.scrollTo(scroll.x(), scroll.y());
    } else if (action instanceof Action.Wait wait) {
      tab.pause(wait.time());
    }
  }

  /** An element stays where it was in the viewport, unless it must move to be seen. */
  private Rect place(@Nullable BoundingBox box, Rect region, double zoom) {
    double width = region.width() * zoom;
    double height = region.height() * zoom;
    double x = box == null ? 0 : Math.min(Math.rint(box.x * zoom), setup.width() - width);
    double y = box == null ? 0 : Math.min(Math.rint(box.y * zoom), setup.height() - height);
    return new Rect(Math.max(0, x), Math.max(0, y), width, height);
  }

  /** How far a phone has zoomed in: below one for a page that is wider than its screen. */
  private static double zoom(Tab tab) {
    return tab.page().evaluate("visualViewport.scale") instanceof Number zoom
        ? zoom.doubleValue()
        : 1;
  }
}
