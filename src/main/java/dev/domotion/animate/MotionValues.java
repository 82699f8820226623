package dev.domotion.animate;

import dev.domotion.animate.Motion.Property;
import dev.domotion.internal.animate.timeline.Length;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.animate.timeline.TransformText;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/**
 * Turns the values of one property of one element into CSS for an SVG group, which has no box of
 * its own.
 */
record MotionValues(Property property, Rect box, double fontSize) {
  /**
   * The properties that act on a whole group, in the order of CSS. A change of size comes before
   * them.
   */
  static final List<Property> INNER_TO_OUTER =
      List.of(Property.TRANSFORM, Property.TRANSLATE_X, Property.TRANSLATE_Y, Property.OPACITY);

  String cssProperty() {
    return property == Property.OPACITY ? "opacity" : "transform";
  }

  /** The point that stays put, given the element's transform origin. */
  Point pivot(Point transformOrigin) {
    return property == Property.TRANSFORM ? transformOrigin : Point.ZERO;
  }

  String css(String value) {
    return switch (property) {
      case TRANSFORM -> TransformText.parse(value).resolve(box, fontSize);
      case TRANSLATE_X ->
          Track.shift(new Point(Length.parse(value).pixels(box.width(), fontSize), 0));
      case TRANSLATE_Y ->
          Track.shift(new Point(0, Length.parse(value).pixels(box.height(), fontSize)));
      case OPACITY, WIDTH, HEIGHT -> value;
    };
  }
}
