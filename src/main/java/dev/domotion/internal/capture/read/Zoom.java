package dev.domotion.internal.capture.read;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Folds CSS {@code zoom} into the styles, so that they measure in the same pixels as the boxes. */
final class Zoom {
  private Zoom() {}

  static void apply(List<DomNode> inTreeOrder) {
    Map<DomNode, Double> zooms = new HashMap<>();
    for (DomNode node : inTreeOrder) {
      double zoom = zooms.getOrDefault(node.parent(), 1.0);
      Style style = node.style();
      if (node.isElement()
          && node.bounds() != null
          && !style.is("zoom", "1")
          && !node.is(DomNode.GENERATED_IMAGE)) {
        zoom *= style.number("zoom");
      }
      if (zoom != 1) {
        zooms.put(node, zoom);
        node.setStyle(style.zoomed(zoom));
      }
    }
  }
}
