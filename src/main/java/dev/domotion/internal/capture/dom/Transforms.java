package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Point;
import java.util.List;

/** What a style says about transforms. */
public final class Transforms {
  private Transforms() {}

  /** Whether any transform property is set. */
  public static boolean any(Style style) {
    return style.has("transform")
        || style.has("translate")
        || style.has("rotate")
        || style.has("scale")
        || style.has("offset-path");
  }

  /** Whether the transform may do more than move the box in its plane. */
  public static boolean reshapes(Style style) {
    return (style.has("transform") && !style.get("transform").startsWith("matrix(1, 0, 0, 1,"))
        || style.components("translate").size() > 2
        || style.has("rotate")
        || (style.has("scale") && !style.is("scale", "1"))
        || style.has("offset-path");
  }

  /** How far the transform moves its own origin, for a box of some size. */
  public static Point shift(Style style, double width, double height) {
    Point shift = Point.ZERO;
    if (style.has("transform") && style.components("transform").get(0) instanceof Value.Call call) {
      int x = call.name().equals("matrix3d") ? 12 : 4;
      List<List<Value>> entries = call.arguments();
      if (entries.size() > x + 1) {
        shift = new Point(entries.get(x).get(0).number(), entries.get(x + 1).get(0).number());
      }
    }
    return shift.plus(pair(style.components("translate"), width, height));
  }

  /** The transform origin, from the top left of the border box. */
  public static Point origin(Style style) {
    return pair(style.components("transform-origin"), 0, 0);
  }

  private static Point pair(List<Value> values, double width, double height) {
    return new Point(
        values.isEmpty() ? 0 : Lengths.resolve(values.get(0), width),
        values.size() < 2 ? 0 : Lengths.resolve(values.get(1), height));
  }
}
