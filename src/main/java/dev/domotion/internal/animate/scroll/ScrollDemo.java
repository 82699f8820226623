package dev.domotion.internal.animate.scroll;

import dev.domotion.Domotion;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.animate.scroll.Route.Stop;
import dev.domotion.internal.animate.timeline.Composition;
import dev.domotion.internal.animate.timeline.Parts;
import dev.domotion.internal.animate.timeline.Selectors;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.browser.visit.Tab;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.options.CaptureOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records a page as it scrolls, and joins the captures into one animation. Good for one use. */
public final class ScrollDemo {
  /** Time for what showed further down, such as a "back to top" button, to go away again. */
  private static final Duration RECOVERY = Duration.ofMillis(500);

  private final Tab tab;
  private final Domotion domotion;
  private final CaptureOptions options;
  private final Consumer<String> progress;
  private final List<Tile> tiles = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public ScrollDemo(Tab tab, Domotion domotion, CaptureOptions options, Consumer<String> progress) {
    this.tab = tab;
    this.domotion = domotion;
    this.options = options;
    this.progress = progress;
  }

  /** The demo, cut to a window of the viewport. */
  public Composition record(ScrollPlan plan, Rect window) {
    PageScroller scroller = new PageScroller(tab, plan.selector());
    String selector = scroller.isWindow() ? null : plan.selector();
    Route route = new Route(scroller, plan.speed());
    if (plan.prescroll()) {
      progress.accept("Waking lazy content");
      route.prescroll();
      tab.pause(RECOVERY);
    }
    RoundRect view = scroller.outline();
    List<Stop> stops = route.follow(plan.pattern(), () -> capture(selector, view.rect()));
    warnings.addAll(route.warnings());
    if (stops.size() == 1) {
      warnings.add(
          "Nothing scrolled. If the page scrolls inside an element, name it with --scroll-selector.");
    }
    progress.accept("Joining " + tiles.size() + " captures");
    return compose(stops, view, window.intersect(tiles.get(0).viewport()));
  }

  private void capture(@Nullable String selector, Rect view) {
    progress.accept("Capturing scroll position " + (tiles.size() + 1));
    Shot shot = Bridge.shot(domotion.capture(tab.page(), options));
    warnings.addAll(shot.capture().warnings());
    List<DomNode> scrollers = selector == null ? List.of() : Selectors.match(shot, selector);
    tiles.add(Tile.of(shot, scrollers.isEmpty() ? null : scrollers.get(0), view));
  }

  private Composition compose(List<Stop> stops, RoundRect view, Rect window) {
    if (window.isEmpty()) {
      throw new DomotionException(
          "--clip or --selector lies outside the viewport. Choose a part that is in it.");
    }
    double loop = stops.get(stops.size() - 1).departure();
    Sheet sheet = new Sheet(loop);

    Element stage = Element.of("g");
    for (int i = 0; i < stops.size(); i++) {
      Stop stop = stops.get(i);
      Stop next = i + 1 < stops.size() ? stops.get(i + 1) : null;
      // The still lies under the scroll too, for what is around a scrolling element.
      double end = next == null ? loop : next.arrival();
      if (i == 0 || end > stop.arrival()) {
        Element still = during(sheet, stop.arrival(), end, loop, sheet.adopt(tiles.get(i).svg()));
        stage.add(i == 0 ? still : still.set("visibility", "hidden"));
      }
      if (next != null && end > stop.departure()) {
        Leg leg = new Leg(sheet, stop, next, tiles.get(i), tiles.get(i + 1));
        Element moving = leg.draw(view.rect());
        stage.add(
            during(sheet, stop.departure(), end, loop, sheet.clip(view, moving))
                .set("visibility", "hidden"));
      }
    }
    Element content = Sheet.shift(Point.ZERO.minus(window.origin()), Parts.unmarked(stage));
    List<String> patches =
        tiles.stream()
            .flatMap(tile -> tile.warnings().stream())
            .filter(w -> !warnings.contains(w))
            .distinct()
            .toList();
    return new Composition(
        sheet.finish(window.width(), window.height(), content),
        loop,
        List.copyOf(warnings),
        patches);
  }

  /** Not by opacity, for which a browser would keep a layer of pixels for every capture. */
  private static Element during(
      Sheet sheet, double start, double end, double loop, Element content) {
    if (loop == 0) {
      return content;
    }
    Track visible = new Track("visibility", "hidden").jump(start, "visible");
    return sheet.animate(end < loop ? visible.jump(end, "hidden") : visible, content);
  }
}
