package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.List;

/** Paints one side of a border whose corners are square. */
final class StraightSides {
  private StraightSides() {}

  /** The elements of a side in the colour of {@code edge}; {@code later} sides go over it. */
  static List<Element> paint(Border border, Side side, Edge edge, List<Side> later, Canvas canvas) {
    boolean mitreStart = needsMitre(border, side, side.previous(), later);
    boolean mitreEnd = needsMitre(border, side, side.next(), later);
    Rect outer = border.outer().rect();
    if (edge.style().isBroken()) {
      List<Element> dashes =
          Dashes.straight(side.strip(outer, edge.width()), side.isHorizontal(), edge);
      if (mitreStart || mitreEnd) {
        List<Point> band = band(border, outer, border.inner().rect(), side, mitreStart, mitreEnd);
        String clip = ClipPaths.of(canvas, Element.path(Outline.polygon(band)));
        dashes.forEach(element -> element.set("clip-path", clip));
      }
      return dashes;
    }
    List<Element> elements = new ArrayList<>();
    for (Stripe stripe : Stripe.of(edge, side)) {
      Rect from = stripe.from().in(border).rect();
      List<Point> band =
          band(border, from, stripe.to().in(border).rect(), side, mitreStart, mitreEnd);
      Element shape =
          mitreStart || mitreEnd
              ? Element.path(Outline.polygon(band))
              : Element.rect(Rect.around(band));
      elements.add(shape.fill(stripe.color()));
    }
    return elements;
  }

  private static boolean needsMitre(Border border, Side side, Side neighbour, List<Side> later) {
    Edge own = border.edge(side);
    Edge other = border.edge(neighbour);
    if (other.width() == 0 || (later.contains(neighbour) && other.style().isFilled())) {
      return false;
    }
    return own.style() != other.style()
        || !own.color().equals(other.color())
        || Stripe.of(own, side).size() > 1
        || !Stripe.of(own, side).equals(Stripe.of(other, neighbour));
  }

  /**
   * The corners of the band between two rectangles. An end with no mitre runs to the box's edge.
   */
  private static List<Point> band(
      Border border, Rect from, Rect to, Side side, boolean mitreStart, boolean mitreEnd) {
    return List.of(
        corner(border, side, side.of(from), side.previous(), mitreStart),
        corner(border, side, side.of(from), side.next(), mitreEnd),
        corner(border, side, side.of(to), side.next(), mitreEnd),
        corner(border, side, side.of(to), side.previous(), mitreStart));
  }

  private static Point corner(Border border, Side side, double depth, Side end, boolean mitre) {
    Rect outer = border.outer().rect();
    double share = mitre ? Math.abs(depth - side.of(outer)) / border.edge(side).width() : 0;
    double inwards = end == Side.TOP || end == Side.LEFT ? share : -share;
    double along = end.of(outer) + inwards * border.edge(end).width();
    return side.isHorizontal() ? new Point(along, depth) : new Point(depth, along);
  }
}
