package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.LineStyle;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Paints borders, outlines and rules. */
final class BorderPainter {
  /**
   * Sides with gaps come first and opposite sides together, so that later ones can cover corners.
   */
  private static final List<Side> ORDER = List.of(Side.TOP, Side.BOTTOM, Side.RIGHT, Side.LEFT);

  private BorderPainter() {}

  static void paint(Border border, Canvas canvas) {
    List<Side> sides = new ArrayList<>(ORDER);
    sides.removeIf(side -> !border.edge(side).isVisible());
    sides.sort(
        Comparator.comparingDouble((Side side) -> border.edge(side).color().alpha())
            .thenComparing(side -> border.edge(side).style().isFilled())
            .thenComparing(side -> border.edge(side).style() == LineStyle.SOLID));
    List<Element> elements = sides.isEmpty() ? List.of() : elements(border, sides, canvas);
    if (border.fill().isVisible()) {
      if (elements.size() == 1 && elements.get(0).get("stroke") != null) {
        elements.get(0).fill(border.fill());
      } else {
        canvas.add(Element.shape(Stripe.Depth.HALF.in(border)).fill(border.fill()));
      }
    }
    elements.forEach(canvas::add);
  }

  private static List<Element> elements(Border border, List<Side> sides, Canvas canvas) {
    Edge first = border.edge(sides.get(0));
    boolean alike =
        border.edges().stream()
            .filter(edge -> edge.width() > 0)
            .allMatch(edge -> edge.style() == first.style() && edge.color().equals(first.color()));
    boolean rounded = border.outer().isRounded();
    if (!rounded && alike && sides.size() == 1) {
      return StraightSides.paint(border, sides.get(0), first, List.of(), canvas);
    }
    if (alike && (first.style() == LineStyle.SOLID || first.style() == LineStyle.DOUBLE)) {
      return Stripe.of(first, Side.TOP).stream().map(stripe -> stripe.ring(border)).toList();
    }
    if (border.isUniform()
        && first.style().isBroken()
        && sides.stream().allMatch(side -> RoundedSides.isCurved(border, side))) {
      return List.of(RoundedSides.dashes(border, first, canvas));
    }
    return layered(border, sides, canvas);
  }

  /**
   * Draws each side opaque, inside a group for each degree of opacity with the faintest innermost.
   * Sides can then overlap at the corners, which avoids seams, and still not get darker there.
   */
  private static List<Element> layered(Border border, List<Side> sides, Canvas canvas) {
    List<Element> drawn = new ArrayList<>();
    for (int start = 0, end = 0; start < sides.size(); start = end) {
      double alpha = border.edge(sides.get(start)).color().alpha();
      while (end < sides.size() && border.edge(sides.get(end)).color().alpha() == alpha) {
        end++;
      }
      drawn.addAll(opaque(border, sides.subList(start, sides.size()), end - start, canvas));
      if (alpha < 1) {
        double above = end < sides.size() ? border.edge(sides.get(end)).color().alpha() : 1;
        Element group = Element.of("g").set("opacity", alpha / above);
        drawn.forEach(group::add);
        drawn = new ArrayList<>(List.of(group));
      }
    }
    return drawn;
  }

  /** The first {@code count} of the sides that are still to be drawn, without their opacity. */
  private static List<Element> opaque(Border border, List<Side> sides, int count, Canvas canvas) {
    List<Side> curved = new ArrayList<>();
    List<Element> straight = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Side side = sides.get(i);
      if (RoundedSides.isCurved(border, side)) {
        curved.add(side);
      } else {
        List<Side> later = sides.subList(i + 1, sides.size());
        straight.addAll(
            StraightSides.paint(border, side, border.edge(side).opaque(), later, canvas));
      }
    }
    List<Element> elements = new ArrayList<>(straight);
    if (border.outer().isRounded() && !straight.isEmpty()) {
      Element clipped = Element.of("g").set("clip-path", ClipPaths.inside(canvas, border.outer()));
      straight.forEach(clipped::add);
      elements = new ArrayList<>(List.of(clipped));
    }
    elements.addAll(RoundedSides.paint(border, curved, canvas));
    return elements;
  }
}
