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
    double pixel = 1 / canvas.toDevice().magnification();
    if (edge.style().isBroken()) {
      List<Element> dashes =
          Dashes.straight(side.strip(outer, edge.width()), side.isHorizontal(), edge);
      if (mitreStart || mitreEnd) {
        List<Point> band =
            band(border, outer, border.inner().rect(), side, mitreStart, mitreEnd, pixel);
        String clip = ClipPaths.of(canvas, Element.path(Outline.polygon(band)));
        dashes.forEach(element -> element.set("clip-path", clip));
      }
      return dashes;
    }
    List<Element> elements = new ArrayList<>();
    for (Stripe stripe : Stripe.of(edge, side)) {
      Rect from = stripe.from().in(border).rect();
      List<Point> band =
          band(border, from, stripe.to().in(border).rect(), side, mitreStart, mitreEnd, pixel);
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
      Border border,
      Rect from,
      Rect to,
      Side side,
      boolean mitreStart,
      boolean mitreEnd,
      double pixel) {
    return List.of(
        corner(border, side, side.of(from), side.previous(), mitreStart, pixel),
        corner(border, side, side.of(from), side.next(), mitreEnd, pixel),
        corner(border, side, side.of(to), side.next(), mitreEnd, pixel),
        corner(border, side, side.of(to), side.previous(), mitreStart, pixel));
  }

  private static Point corner(
      Border border, Side side, double depth, Side end, boolean mitre, double pixel) {
    Rect outer = border.outer().rect();
    double share = mitre ? Math.abs(depth - side.of(outer)) / border.edge(side).width() : 0;
    double inwards = end == Side.TOP || end == Side.LEFT ? share : -share;
    double along = end.of(outer) + inwards * border.edge(end).width();
    if (mitre && isHard(border, side, end) && (side == Side.LEFT || end == Side.RIGHT)) {
      along += end == Side.TOP ? -pixel : pixel;
    }
    return side.isHorizontal() ? new Point(along, depth) : new Point(depth, along);
  }

  /**
   * Whether a mitre is a diagonal between sides of one colour. Chromium does not smooth that, and
   * gives a pixel that it halves to the side on the left.
   */
  private static boolean isHard(Border border, Side side, Side neighbour) {
    Edge own = border.edge(side);
    Edge other = border.edge(neighbour);
    return own.color().equals(other.color())
        && own.width() == other.width()
        && (own.style().isBroken() || other.style().isBroken());
  }
}
