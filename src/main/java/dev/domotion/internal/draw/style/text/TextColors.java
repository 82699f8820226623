package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ForcedColors;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.css.Color;

/** The colours of text, its strokes, marks and lines. */
final class TextColors {
  private TextColors() {}

  /** In forced colours these follow {@code color}, though their computed values stay the page's. */
  static Color of(DomNode node, Style style, String property) {
    return style.color(ForcedColors.of(node) == null ? property : "color");
  }
}
