package dev.domotion.internal.animate.scroll;

import com.microsoft.playwright.JSHandle;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.animate.timeline.Measures;
import dev.domotion.internal.browser.visit.Tab;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.io.Texts;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The window or an element of a live page. */
final class PageScroller implements Scroller {
  private static final String SCROLL = Texts.resource(PageScroller.class, "scroll.js");

  /** Enough for scroll listeners and intersection observers to run. */
  private static final Duration REACTION = Duration.ofMillis(50);

  /** Time for a page that was scrolled to its end to fetch more. */
  private static final Duration REFILL = Duration.ofMillis(250);

  private final Tab tab;
  private final JSHandle element;

  PageScroller(Tab tab, @Nullable String selector) {
    this.tab = tab;
    this.element =
        selector == null
            ? tab.page().evaluateHandle("document.scrollingElement ?? document.documentElement")
            : tab.find(selector).elementHandle();
    if (view().isEmpty()) {
      throw new DomotionException(
          "\"" + selector + "\" has no visible area. Name the element that has the scroll bar.");
    }
  }

  @Override
  public Point position() {
    return measure(Map.of()).point();
  }

  @Override
  public Rect range() {
    return measure(Map.of()).member("range").rect();
  }

  @Override
  public Rect view() {
    return outline().rect();
  }

  /** The visible area with its round corners, in the coordinates of the viewport. */
  RoundRect outline() {
    return measure(Map.of()).member("view").roundRect();
  }

  /** Whether it is the window. */
  boolean isWindow() {
    return Boolean.TRUE.equals(
        element.evaluate("element => element === document.scrollingElement"));
  }

  @Override
  public Point positionOf(String selector) {
    return measure(Map.of("target", tab.find(selector).elementHandle())).member("target").point();
  }

  @Override
  public void scrollTo(Point position) {
    Measures after = measure(Map.of("left", position.x(), "top", position.y()));
    Rect range = after.member("range").rect();
    boolean atEnd =
        range.height() > 0
            ? after.point().y() >= range.bottom() - 1
            : after.point().x() >= range.right() - 1;
    tab.pause(atEnd ? REFILL : REACTION);
  }

  private Measures measure(Map<String, Object> request) {
    return Measures.of(element.evaluate(SCROLL, new HashMap<>(request)));
  }
}
