package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.LineStyle;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import java.util.List;

/** A band of one colour that runs along a border, between two depths within it. */
record Stripe(Depth from, Depth to, Color color) {
  /** A line around the border, between its outer and its inner edge. */
  enum Depth {
    OUTER(0),
    THIRD(1 / 3.0),
    HALF(1 / 2.0),
    TWO_THIRDS(2 / 3.0),
    INNER(1);

    private final double share;

    Depth(double share) {
      this.share = share;
    }

    RoundRect in(Border border) {
      if (this == OUTER || this == INNER) {
        return this == OUTER ? border.outer() : border.inner();
      }
      Insets exact = border.widths().times(share);
      if (this == HALF && border.outer().isRounded()) {
        return border.outer().inset(Side.insets(side -> Math.floor(side.of(exact))));
      }
      RoundRect shape =
          border
              .outer()
              .inset(this == HALF ? exact : Side.insets(side -> Math.rint(side.of(exact))));
      return shape.withRect(shape.rect().snap());
    }
  }

  /** The stripes of an edge, lowest first. Dots and dashes have none. */
  static List<Stripe> of(Edge edge, Side side) {
    Color color = edge.color();
    boolean sunk = edge.style() == LineStyle.INSET || edge.style() == LineStyle.GROOVE;
    return switch (edge.style()) {
      case SOLID -> List.of(new Stripe(Depth.OUTER, Depth.INNER, color));
      case DOUBLE ->
          List.of(
              new Stripe(Depth.OUTER, Depth.THIRD, color),
              new Stripe(Depth.TWO_THIRDS, Depth.INNER, color));
      case INSET, OUTSET ->
          List.of(new Stripe(Depth.OUTER, Depth.INNER, Relief.of(color, side, sunk)));
      case GROOVE, RIDGE ->
          List.of(
              new Stripe(Depth.OUTER, Depth.HALF, Relief.of(color, side, sunk)),
              new Stripe(Depth.HALF, Depth.INNER, Relief.of(color, side, !sunk)));
      case DOTTED, DASHED, NONE, HIDDEN -> List.of();
    };
  }

  /** This stripe all the way round: a stroke where its width is even, and else a frame. */
  Element ring(Border border) {
    RoundRect outer = from.in(border);
    RoundRect inner = to.in(border);
    if (inner.rect().isEmpty()) {
      return Element.shape(outer).fill(color);
    }
    double width = inner.rect().x() - outer.rect().x();
    if (isStroke(outer, inner, width)) {
      return Element.shape(outer.inset(Insets.all(width / 2)))
          .set("fill", "none")
          .stroke(color, width);
    }
    return Element.path(Frames.between(outer, inner)).fill(color);
  }

  private static boolean isStroke(RoundRect outer, RoundRect inner, double width) {
    return width > 0
        && inner.fits()
        && inner.rect().outset(width).equals(outer.rect())
        && outer.radii().stream()
            .allMatch(r -> Math.abs(r.x() - r.y()) < 0.01 && (r.x() == 0 || r.x() >= width));
  }
}
