package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Paints the sides of a rounded border: each is a whole ring, clipped to the side's sector. */
final class RoundedSides {
  private RoundedSides() {}

  /** What a side looks like. Sides that look alike share one ring, so they meet without a seam. */
  private record Look(List<Stripe> stripes, Edge dashes) {}

  /**
   * Whether a side bends. One whose inner edge is straight is only trimmed at the outer corners.
   */
  static boolean isCurved(Border border, Side side) {
    List<Point> radii = border.inner().radii();
    return border.outer().isRounded()
        && (Stripe.of(border.edge(side), side).size() > 1
            || radii.get(side.index()).x() > 0
            || radii.get(side.next().index()).x() > 0);
  }

  /** The elements of some sides, drawn opaque. */
  static List<Element> paint(Border border, List<Side> sides, Canvas canvas) {
    Map<Look, List<Side>> byLook = new LinkedHashMap<>();
    for (Side side : sides) {
      Edge edge = border.edge(side).opaque();
      Look look = new Look(Stripe.of(edge, side), edge.style().isBroken() ? edge : Edge.NONE);
      byLook.computeIfAbsent(look, unused -> new ArrayList<>()).add(side);
    }
    List<Side> later = new ArrayList<>(sides);
    List<Element> elements = new ArrayList<>();
    byLook.forEach(
        (look, own) -> {
          later.removeAll(own);
          Outline sector =
              own.stream()
                  .map(side -> sector(border, side, later, canvas))
                  .reduce(Outline::and)
                  .orElseThrow();
          Element group =
              Element.of("g").set("clip-path", ClipPaths.of(canvas, Element.path(sector)));
          if (look.dashes.isVisible()) {
            group.add(dashes(border, look.dashes, canvas));
          }
          for (Stripe stripe : look.stripes) {
            // The outer half of a groove reaches under the inner one, or a seam would show.
            Stripe.Depth to = stripe.to() == Stripe.Depth.HALF ? Stripe.Depth.INNER : stripe.to();
            group.add(new Stripe(stripe.from(), to, stripe.color()).ring(border));
          }
          elements.add(group);
        });
    return elements;
  }

  /** Dots or dashes all round. Dashes are drawn too wide and trimmed to the border's two edges. */
  static Element dashes(Border border, Edge edge, Canvas canvas) {
    Element line = Dashes.around(Stripe.Depth.HALF.in(border), edge);
    if (!Dashes.hasRoundDots(edge)) {
      double widest = border.edges().stream().mapToDouble(Edge::width).max().orElseThrow();
      line.set("stroke-width", 2.2 * widest);
    }
    Outline ring = Frames.between(border.outer(), border.inner());
    return line.set("clip-path", ClipPaths.of(canvas, Element.path(ring)));
  }

  /** It reaches a pixel under a {@code later} side in relief, where Chromium leaves no seam. */
  private static Outline sector(Border border, Side side, List<Side> later, Canvas canvas) {
    List<Point> corners = border.outer().rect().corners();
    int start = side.index();
    int end = side.next().index();
    Point along = corners.get(end).minus(corners.get(start));
    double share = 1 / canvas.toDevice().magnification() / along.length();
    Function<Side, Point> reach =
        neighbour ->
            later.contains(neighbour) && border.edge(neighbour).style().isShaded()
                ? Matrix.scaling(share, share).apply(along)
                : Point.ZERO;
    Point back = reach.apply(side.previous());
    Point on = reach.apply(side.next());
    return Outline.polygon(
        List.of(
            corners.get(start).minus(back),
            corners.get(end).plus(on),
            mitreEnd(border, end).plus(on),
            mitreEnd(border, start).minus(back)));
  }

  /** Where the line through a corner's outer and inner point meets the chord of the inner curve. */
  private static Point mitreEnd(Border border, int corner) {
    Point inner = border.inner().rect().corners().get(corner);
    Point along = inner.minus(border.outer().rect().corners().get(corner));
    Point radius = border.inner().radii().get(corner);
    double perStep = Math.abs(along.x()) / radius.x() + Math.abs(along.y()) / radius.y();
    return perStep > 0 && Double.isFinite(perStep)
        ? inner.plus(new Point(along.x() / perStep, along.y() / perStep))
        : inner;
  }
}
