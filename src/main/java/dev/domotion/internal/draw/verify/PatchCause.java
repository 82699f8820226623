package dev.domotion.internal.draw.verify;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Quads;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names the element behind a wrong region, and the likely reason. */
final class PatchCause {
  // How far a shadow or an outline usually reaches past its box.
  private static final double HALO = 16;

  private final List<DomNode> nodes;

  /** The element to name and why its paint may be wrong. */
  record Culprit(String element, String reason) {}

  PatchCause(DomNode document) {
    nodes = new ArrayList<>();
    Deque<DomNode> pending = new ArrayDeque<>(document.children());
    while (!pending.isEmpty()) {
      DomNode node = pending.remove();
      if (!node.is(DomNode.DOCUMENT)) {
        pending.addAll(node.children());
        if (node.style().is("visibility", "visible")) {
          nodes.add(node);
        }
      }
    }
  }

  /** The node whose paint fits a region of the document best; the deepest of equals. */
  Culprit at(Rect region) {
    DomNode best = null;
    double bestFit = 0;
    for (DomNode node : nodes) {
      Rect bounds = node.bounds();
      if (bounds != null) {
        Style style = node.style();
        boolean halo =
            node.isElement()
                && (style.has("box-shadow") || style.has("outline-style") || style.has("filter"));
        Rect paint = bounds.outset(halo ? HALO : 4);
        double shared = paint.intersect(region).area();
        double fit = shared * shared / region.area() / (paint.area() + region.area() - shared);
        if (fit > 0 && fit >= bestFit) {
          best = node;
          bestFit = fit;
        }
      }
    }
    // The flat stand-in for a box in perspective reaches past the box, so being near is enough.
    for (DomNode node : nodes) {
      Rect bounds = node.bounds();
      if (bounds != null
          && hasPerspective(node.detail(Quads.class))
          && bounds.outset(bounds.height() / 2).intersects(region)) {
        return new Culprit(node.label(), "perspective has no vector form");
      }
    }
    if (best == null) {
      return new Culprit("html", "the drawing differs");
    }
    for (DomNode node = best; node != null; node = node.parent()) {
      String limit = node.isElement() ? knownLimit(node) : null;
      if (limit != null) {
        return new Culprit(node.label(), limit);
      }
    }
    return new Culprit(
        best.label(), best.is(DomNode.TEXT) ? "its text differs" : "the drawing differs");
  }

  private static @Nullable String knownLimit(DomNode node) {
    if (node.style().has("backdrop-filter")) {
      return "its backdrop-filter differs";
    }

    return Set.of("canvas", "video", "embed", "object").contains(node.name())
        ? "its content cannot be read"
        : null;
  }

  private static boolean hasPerspective(@Nullable Quads quads) {
    if (quads == null) {
      return false;
    }
    List<Point> quad = quads.pieces().get(0);
    Point skew = quad.get(0).plus(quad.get(2)).minus(quad.get(1)).minus(quad.get(3));
    return skew.length() > 0.5;
  }
}
