package dev.domotion.internal.animate.scroll;

import dev.domotion.internal.animate.scroll.Pin.Slip;
import dev.domotion.internal.animate.scroll.Route.Stop;
import dev.domotion.internal.animate.timeline.Parts;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;

/**
 * The scroll from one stop to the next. Their two tiles slide past together, and each pinned
 * element is moved back within its own tile, which keeps its place in the paint order.
 */
final class Leg {
  private final Sheet sheet;
  private final Stop from;
  private final Stop to;
  private final Tile before;
  private final Tile after;
  private final Axis axis;
  private final double way;

  Leg(Sheet sheet, Stop from, Stop to, Tile before, Tile after) {
    this.sheet = sheet;
    this.from = from;
    this.to = to;
    this.before = before;
    this.after = after;
    Point step = to.position().minus(from.position());
    this.axis = Math.abs(step.x()) > Math.abs(step.y()) ? Axis.X : Axis.Y;
    this.way = axis.of(step);
  }

  /** The moving picture inside a view. */
  Element draw(Rect view) {
    Element leaving = pinned(before, false);
    Element arriving = pinned(after, true);
    // The tiles join halfway through their overlap, away from what either has at its edges.
    Point seam =
        along(Math.signum(way) * Math.floor(Math.max(0, axis.sizeOf(view) - Math.abs(way)) / 2));
    // Under a clip that cuts a pixel, each shape shows through the next. A filter makes them one.
    Element flattened = Element.of("g").set("style", "filter:blur(0)").add(arriving);
    Element second = sheet.clip(view.intersect(view.translate(seam.x(), seam.y())), flattened);
    Track slide =
        new Track("transform", Track.shift(Point.ZERO))
            .glide(from.departure(), to.arrival(), Track.shift(along(-way)), "linear");
    return sheet.animate(slide, Element.of("g").add(leaving).add(Sheet.shift(along(way), second)));
  }

  private Element pinned(Tile tile, boolean later) {
    Element drawing = sheet.adopt(tile.scrolling());
    lowerPatches(drawing.children(), tile);
    Map<Element, Slip> panes = new LinkedHashMap<>();
    pin(drawing, later, Slip.NONE, panes);
    panes.forEach(
        (pane, slip) ->
            Glass.fill(
                pane, holdBack(Glass.beneath(drawing, pane), Slip.NONE, slip, later), sheet));
    return drawing;
  }

  /**
   * Patches lie above everything, but those that scroll must pass beneath the pinned elements on
   * top.
   */
  private static void lowerPatches(List<Element> layers, Tile tile) {
    List<Element> loose =
        layers.stream()
            .filter(layer -> Parts.isPatch(layer) && pinnedBy(layer, tile).isEmpty())
            .toList();
    layers.removeAll(loose);
    int at = layers.size();
    while (at > 0
        && pinnedBy(layers.get(at - 1), tile).stream().anyMatch(id -> !fillsPort(tile, id))) {
      at--;
    }
    layers.addAll(at, loose);
  }

  private static boolean fillsPort(Tile tile, int pin) {
    return Objects.requireNonNull(tile.pins().get(pin)).bounds().contains(tile.port());
  }

  private void pin(Element parent, boolean later, Slip inherited, Map<Element, Slip> panes) {
    parent
        .children()
        .replaceAll(
            child -> {
              OptionalInt id = pinnedBy(child, later ? after : before);
              Slip slip = id.isPresent() ? slipOf(id.getAsInt(), inherited) : inherited;
              if (Parts.idOf(child).orElse(0) < 0) {
                panes.put(child, slip);
              }
              pin(child, later, slip, panes);
              return id.isPresent() ? holdBack(child, slip, inherited, later) : child;
            });
  }

  private static OptionalInt pinnedBy(Element element, Tile tile) {
    OptionalInt part = Parts.idOf(element);
    if (part.isPresent() || !element.name().equals("image")) {
      return part.stream().filter(tile.pins()::containsKey).findFirst();
    }
    // A pinned backdrop that fills the viewport does not own the patches of what scrolls over it.
    return tile.pins().entrySet().stream()
        .filter(pin -> !fillsPort(tile, pin.getKey()))
        .filter(pin -> Parts.isPatchOn(element, pin.getValue().bounds()))
        .mapToInt(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * An element that ends up where the pinned one around it would carry it has no slip of its own.
   */
  private Slip slipOf(int id, Slip inherited) {
    Slip own = Pin.slip(before.pins().get(id), after.pins().get(id), axis, way, before.port());
    return Math.abs(own.lag() - inherited.lag()) < 1 ? inherited : own;
  }

  /** Moves an element by as much as it slips more than the pinned element around it. */
  private Element holdBack(Element element, Slip slip, Slip inherited, boolean later) {
    double length = Math.abs(way);
    // The later tile shows the element after the whole slip.
    double shown = later ? slip.at(length) - inherited.at(length) : 0;
    TreeSet<Double> kinks = new TreeSet<>(slip.kinks());
    kinks.addAll(inherited.kinks());
    Track track = new Track("transform", Track.shift(along(-shown)));
    double last = 0;
    for (double kink : kinks) {
      Point offset = along(slip.at(kink) - inherited.at(kink) - shown);
      track.glide(timeAt(last), timeAt(kink), Track.shift(offset), "linear");
      last = kink;
    }
    return sheet.animate(track, element);
  }

  private double timeAt(double scrolled) {
    return from.departure() + (to.arrival() - from.departure()) * scrolled / Math.abs(way);
  }

  private Point along(double distance) {
    return axis.with(Point.ZERO, distance);
  }
}
