package dev.domotion.internal.draw.style;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ForcedColors;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.LineStyle;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.support.css.Color;
import java.util.Arrays;

/** Parses the sides of borders, outlines and rules. */
public final class Borders {
  /** What Chromium shades in place of {@code currentcolor}, for a rule such as {@code hr}. */
  private static final Color DEFAULT_RELIEF = Color.rgb(0xeeeeee);

  private Borders() {}

  public static Edge side(DomNode node, Side side) {
    Style style = node.style();
    String prefix = "border-" + side.keyword();
    Edge edge = edge(style, prefix);
    // A computed value does not say whether it came from currentcolor, but equality is a good sign.
    // Tables and controls are given a colour of their own by the browser.
    boolean relief =
        edge.style().isShaded()
            && edge.color().isOpaque()
            && ForcedColors.of(node) == null
            && style.is(prefix + "-color", style.get("color"))
            && !style.get("display").contains("table")
            && !node.name().matches("button|input|select|textarea");
    return relief ? edge.withColor(DEFAULT_RELIEF) : edge;
  }

  /** A line that two boxes share has no inside: inset looks like ridge, and outset like groove. */
  public static Edge collapsing(Edge edge) {
    return switch (edge.style()) {
      case INSET -> new Edge(edge.width(), LineStyle.RIDGE, edge.color());
      case OUTSET -> new Edge(edge.width(), LineStyle.GROOVE, edge.color());
      default -> edge;
    };
  }

  /** The line of a shorthand such as {@code outline}, from its three longhands. */
  public static Edge edge(Style style, String prefix) {
    String keyword = style.get(prefix + "-style");
    LineStyle line =
        Arrays.stream(LineStyle.values())
            .filter(each -> each.name().equalsIgnoreCase(keyword))
            .findFirst()
            .orElse(LineStyle.NONE);
    if (line == LineStyle.NONE || line == LineStyle.HIDDEN) {
      return new Edge(0, line, Color.TRANSPARENT);
    }
    return new Edge(width(style, prefix), line, style.color(prefix + "-color"));
  }

  /** The width of such a line. It is whole pixels, but zoom leaves a trace of rounding. */
  public static double width(Style style, String prefix) {
    boolean drawn = style.has(prefix + "-style") && !style.is(prefix + "-style", "hidden");
    return drawn ? Math.rint(style.number(prefix + "-width")) : 0;
  }
}
