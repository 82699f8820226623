package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.List;

/**
 * A border, an outline or a rule.
 *
 * @param edges one for each side, clockwise from the top
 * @param fill a background colour that ends under the middle of the border; mostly transparent
 */
public record Border(RoundRect outer, RoundRect inner, List<Edge> edges, Color fill)
    implements BoxPaint {
  public static Border of(RoundRect outer, RoundRect inner, List<Edge> edges) {
    return new Border(outer, inner, edges.stream().map(Edge::drawn).toList(), Color.TRANSPARENT);
  }

  /** A straight line that fills a rectangle, drawn as one side of a border would be. */
  public static Border line(Rect rect, Side side, Edge edge) {
    Edge fitted =
        new Edge(side.isHorizontal() ? rect.height() : rect.width(), edge.style(), edge.color());
    return of(
        RoundRect.of(rect),
        RoundRect.of(side.opposite().strip(rect, 0)),
        Side.ALL.stream().map(each -> each == side ? fitted : Edge.NONE).toList());
  }

  public Border withFill(Color color) {
    return new Border(outer, inner, edges, color);
  }

  public Edge edge(Side side) {
    return edges.get(side.index());
  }

  public Insets widths() {
    return Side.insets(side -> edge(side).width());
  }

  /** Whether all four sides are alike. */
  public boolean isUniform() {
    return edges.stream().allMatch(edges.get(0)::equals);
  }

  @Override
  public Rect bounds() {
    return outer.rect();
  }
}
