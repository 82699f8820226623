package dev.domotion.animate;

import dev.domotion.animate.Motion.Property;
import dev.domotion.internal.animate.timeline.Length;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.animate.timeline.TransformText;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Numbers;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turns the values of one property of one element into CSS for an SVG group, which has no box of
 * its own. A size is shown by stretching a plain box, and by uncovering one that has content.
 */
final class MotionValues {
  static final List<Property> INNER_TO_OUTER =
      List.of(
          Property.WIDTH,
          Property.HEIGHT,
          Property.TRANSFORM,
          Property.TRANSLATE_X,
          Property.TRANSLATE_Y,
          Property.OPACITY);

  /** Room for shadows on the sides of an uncovered element that do not move. */
  private static final double MARGIN = 100;

  private final DomNode node;
  private final Rect box;
  private final Property property;
  private final boolean uncovers;

  /** The values of some motions, which all have the same property. */
  MotionValues(DomNode node, Rect box, List<Motion> motions) {
    this.node = node;
    this.box = box;
    this.property = motions.get(0).property;
    this.uncovers =
        isSize()
            && node.subtree().stream().anyMatch(inner -> inner != node && inner.bounds() != null)
            && motions.stream()
                .flatMap(motion -> Stream.of(motion.from, motion.to))
                .allMatch(size -> size(size) <= ownSize() + 1);
  }

  String cssProperty() {
    if (property == Property.OPACITY) {
      return "opacity";
    }
    return uncovers ? "clip-path" : "transform";
  }

  /** The point that stays put, given the element's transform origin. */
  Point pivot(Point transformOrigin) {
    if (property == Property.TRANSFORM) {
      return transformOrigin;
    }
    return isSize() && !uncovers ? box.origin() : Point.ZERO;
  }

  String css(String value) {
    return switch (property) {
      case OPACITY -> value;
      case TRANSFORM -> TransformText.parse(value).resolve(box, fontSize());
      case TRANSLATE_X ->
          Track.shift(new Point(Length.parse(value).pixels(box.width(), fontSize()), 0));
      case TRANSLATE_Y ->
          Track.shift(new Point(0, Length.parse(value).pixels(box.height(), fontSize())));
      case WIDTH, HEIGHT -> uncovers ? uncovered(size(value)) : stretched(size(value));
    };
  }

  private String stretched(double size) {
    return (property == Property.WIDTH ? "scaleX(" : "scaleY(")
        + Numbers.format(size / ownSize(), 5)
        + ")";
  }

  private String uncovered(double size) {
    Rect wide = box.outset(MARGIN);
    Rect shown =
        property == Property.WIDTH
            ? new Rect(box.x(), wide.y(), size, wide.height())
            : new Rect(wide.x(), box.y(), wide.width(), size);
    return Track.polygon(shown.corners());
  }

  private double size(String value) {
    return Math.max(0, Length.parse(value).pixels(along(containingBox()), fontSize()));
  }

  private Rect containingBox() {
    for (DomNode parent = node.parent(); parent != null; parent = parent.parent()) {
      Rect bounds = parent.bounds();
      if (bounds != null) {
        return parent.isElement()
            ? bounds
                .inset(parent.style().sides("border-", "-width"))
                .inset(parent.style().sides("padding-", ""))
            : bounds;
      }
    }
    return box;
  }

  private double ownSize() {
    return along(box);
  }

  private double along(Rect rect) {
    return property == Property.WIDTH ? rect.width() : rect.height();
  }

  private boolean isSize() {
    return property == Property.WIDTH || property == Property.HEIGHT;
  }

  private double fontSize() {
    return node.style().number("font-size");
  }
}
