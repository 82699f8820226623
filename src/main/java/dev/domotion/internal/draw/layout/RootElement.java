package dev.domotion.internal.draw.layout;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.geom.Rect;

/**
 * The root element and what it, or {@code body} in its place, hands to the viewport: the background
 * (CSS Backgrounds 3, "Backgrounds of Special Elements") and the overflow (CSS Overflow 3).
 *
 * @param area the part of the canvas that is drawn
 */
record RootElement(DomNode node, Rect area) {
  /** The element whose background covers the canvas. */
  DomNode backgroundSource() {
    Style style = node.style();
    return style.has("background-image") || style.color("background-color").isVisible()
        ? node
        : body();
  }

  /** The element whose overflow applies to the viewport instead of to itself. */
  DomNode overflowSource() {
    return node.style().is("overflow-x", "visible") && node.style().is("overflow-y", "visible")
        ? body()
        : node;
  }

  private DomNode body() {
    return node.children().stream()
        .filter(
            child -> child.is("body") && child.bounds() != null && !child.style().has("contain"))
        .findFirst()
        .orElse(node);
  }
}
