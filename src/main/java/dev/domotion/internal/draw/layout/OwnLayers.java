package dev.domotion.internal.draw.layout;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Filter;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Transform;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import java.util.List;
import java.util.regex.Pattern;

/**
 * An element with {@code will-change: transform} is painted on whole pixels once, and that picture
 * is then moved. A move by a fraction of a pixel blurs it, unless the element was first painted in
 * that place and had its text by then. Only the screenshot can tell which.
 */
public final class OwnLayers {
  private static final Pattern WILL_MOVE = Pattern.compile("\\btransform(,|$)");

  private OwnLayers() {}

  /** The paint of an element, in its own coordinates, as such a move leaves it. */
  static Node resampled(DomNode node, Node paint, DocumentView view) {
    if (!view.isMovedLayer(node)) {
      return paint;
    }
    Matrix move = view.geometry().transformOf(node);
    for (DomNode at = node.parent(); at != null && !isOne(at); at = at.parent()) {
      move = view.geometry().transformOf(at).times(move);
    }
    Point part = new Point(fraction(move.e() * view.scale()), fraction(move.f() * view.scale()));
    // A filter would hide what lies behind from a backdrop filter inside it.
    if (!move.isUpright()
        || move.a() != 1
        || move.d() != 1
        || part.length() == 0
        || node.subtree().stream().anyMatch(inside -> inside.style().has("backdrop-filter"))) {
      return paint;
    }
    Node blurred = new Effect.Filtered(List.of(new Filter.Resample(part)), Group.around(paint));
    return new Transform(
        Matrix.translation(-part.x() / view.scale(), -part.y() / view.scale()),
        Group.around(blurred));
  }

  /** Whether an element is such a layer. */
  public static boolean isOne(DomNode node) {
    return WILL_MOVE.matcher(node.style().get("will-change")).find() && !BoxKinds.isInlineBox(node);
  }

  /** Zero for a fraction too small to show. */
  private static double fraction(double length) {
    return Math.abs(length - Math.rint(length)) < 0.02 ? 0 : length - Math.floor(length);
  }
}
