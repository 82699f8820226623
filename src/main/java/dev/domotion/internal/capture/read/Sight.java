package dev.domotion.internal.capture.read;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.support.geom.Rect;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which nodes may paint in a region. Only those are worth a protocol call. */
final class Sight {
  // Room for shadows, outlines and blurs of boxes that lie just outside.
  private static final double MARGIN = 200;

  private Sight() {}

  /** The nodes near a region, and all their ancestors. */
  static Set<DomNode> of(List<DomNode> inTreeOrder, Rect region) {
    Set<DomNode> inSight = new HashSet<>();
    for (DomNode node : inTreeOrder) {
      Rect bounds = node.bounds();
      // The backgrounds of these two cover the whole canvas, wherever their boxes are.
      if (bounds != null && (reaches(bounds, region) || node.is("html") || node.is("body"))) {
        DomNode ancestor = node;
        while (ancestor != null && inSight.add(ancestor)) {
          ancestor = ancestor.parent();
        }
      }
    }
    return inSight;
  }

  static boolean reaches(Rect bounds, Rect region) {
    return bounds.outset(1 + MARGIN).intersects(region);
  }
}
