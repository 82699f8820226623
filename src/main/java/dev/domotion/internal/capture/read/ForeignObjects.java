package dev.domotion.internal.capture.read;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.InnerTree;
import dev.domotion.internal.capture.dom.Quads;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.TextBox;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Makes the HTML inside an SVG ordinary boxes over the drawing, where labels nearly always are.
 * Each {@code foreignObject} gets the scale and the place that SVG gave it as a CSS transform.
 */
final class ForeignObjects {
  private ForeignObjects() {}

  static void hoist(DomNode svg) {
    List<DomNode> found = new ArrayList<>();
    Deque<DomNode> pending = new ArrayDeque<>(svg.children());
    while (!pending.isEmpty()) {
      DomNode node = pending.pop();
      if (node.is("foreignObject") && isShown(node)) {
        found.add(node);
      } else if (node.name().matches("g|a|svg|switch") && !node.style().is("opacity", "0")) {
        for (int i = node.children().size() - 1; i >= 0; i--) {
          pending.push(node.children().get(i));
        }
      }
    }
    if (found.isEmpty()) {
      return;
    }
    svg.removeChildren(child -> true);
    svg.attach(new InnerTree());
    if (svg.style().is("display", "inline")) {
      svg.setStyle(svg.style().with("display", "inline-block"));
    }
    // Chromium paints an SVG from a whole pixel, and reports its boxes as if it did not.
    Rect box = Objects.requireNonNull(svg.bounds());
    Point snap = box.snap().origin().minus(box.origin());
    for (DomNode object : found) {
      object.subtree().forEach(node -> move(node, snap));
      svg.add(placed(object));
    }
  }

  private static void move(DomNode node, Point by) {
    Rect bounds = node.bounds();
    node.setBounds(bounds == null ? null : bounds.translate(by.x(), by.y()));
    node.setText(
        node.text(),
        node.textBoxes().stream()
            .map(
                box ->
                    new TextBox(box.bounds().translate(by.x(), by.y()), box.start(), box.length()))
            .toList());
  }

  private static boolean isShown(DomNode object) {
    Rect box = object.bounds();
    return box != null
        && !box.isEmpty()
        && object.style().number("width") > 0
        && object.style().number("height") > 0;
  }

  private static DomNode placed(DomNode object) {
    Rect box = Objects.requireNonNull(object.bounds());
    Style style = object.style();
    String transform =
        String.format(
            Locale.ROOT,
            "matrix(%.4f, 0, 0, %.4f, %.4f, %.4f)",
            box.width() / style.number("width"),
            box.height() / style.number("height"),
            box.x(),
            box.y());
    object.setStyle(
        style
            .with("transform", transform)
            .with("transform-origin", "0px 0px")
            .with("display", "block"));
    object.attach(new Quads(List.of(box.corners())));
    return object;
  }
}
