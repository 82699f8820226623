package dev.domotion.internal.animate.scroll;

import dev.domotion.internal.animate.scroll.Pin.Slip;
import dev.domotion.internal.animate.scroll.Route.Stop;
import dev.domotion.internal.animate.timeline.Parts;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.Map;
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

  /** The moving picture inside a view, from the two tiles' drawings, which it uses up. */
  Element draw(Element leaving, Element arriving, Rect view) {
    pin(leaving, false, Slip.NONE);
    pin(arriving, true, Slip.NONE);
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

  private void pin(Element parent, boolean later, Slip inherited) {
    parent
        .children()
        .replaceAll(
            child -> {
              OptionalInt id = pinnedBy(child, later ? after : before);
              Slip slip = id.isPresent() ? slipOf(id.getAsInt(), inherited) : inherited;
              pin(child, later, slip);
              return id.isPresent() ? holdBack(child, slip, inherited, later) : child;
            });
  }

  private static OptionalInt pinnedBy(Element element, Tile tile) {
    OptionalInt part = Parts.idOf(element);
    if (part.isPresent() || !element.name().equals("image")) {
      return part;
    }
    // A pinned backdrop that fills the viewport does not own the patches of what scrolls over it.
    return tile.pins().entrySet().stream()
        .filter(pin -> !pin.getValue().bounds().contains(tile.port()))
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
