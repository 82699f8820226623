package dev.domotion.internal.draw.style;

import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Parses computed positions, such as that of a background or the centre of a circle. */
public final class Positions {
  private Positions() {}

  /** The offset that a position gives within some free room; the centre when it is empty. */
  public static Point resolve(List<Value> position, double width, double height) {
    Point point = new Point(width / 2, height / 2);
    for (int i = 0; i < position.size(); i++) {
      Value value = position.get(i);
      boolean vertical = value.is("top") || value.is("bottom") || (i > 0 && !isAcross(value));
      double room = vertical ? height : width;
      double offset = Lengths.resolve(value, room);
      if (value.is("center")) {
        continue;
      }
      if (!Lengths.isLength(value) && position.size() > 2 && isLengthAt(position, i + 1)) {
        offset = Lengths.resolve(position.get(++i), room);
      }
      offset = value.is("right") || value.is("bottom") ? room - offset : offset;
      point = vertical ? new Point(point.x(), offset) : new Point(offset, point.y());
    }
    return point;
  }

  /** The components that follow a keyword, up to another; none when the keyword is absent. */
  public static List<Value> after(String keyword, List<Value> components, String... ends) {
    return components.stream()
        .dropWhile(value -> !value.is(keyword))
        .skip(1)
        .takeWhile(value -> Arrays.stream(ends).noneMatch(value::is))
        .toList();
  }

  /** The components before the first of some keywords. */
  public static List<Value> before(List<Value> components, String... ends) {
    return components.stream()
        .takeWhile(value -> Arrays.stream(ends).noneMatch(value::is))
        .toList();
  }

  /** The value for a side or a corner from a shorthand's one to four, counted clockwise. */
  public static Value ofFour(List<Value> values, int index) {
    if (values.isEmpty()) {
      return new Value.Word("auto");
    }
    return index < values.size() ? values.get(index) : ofFour(values, index == 3 ? 1 : 0);
  }

  /** Whether a box is absolutely positioned, which a fixed one is too (CSS Position 3). */
  public static boolean isAbsolute(Style style) {
    return style.is("position", "absolute") || style.is("position", "fixed");
  }

  /** Whether a component can be part of a position. */
  public static boolean isComponent(Value value) {
    return Lengths.isLength(value)
        || Stream.of("left", "right", "top", "bottom", "center").anyMatch(value::is);
  }

  private static boolean isAcross(Value value) {
    return value.is("left") || value.is("right");
  }

  private static boolean isLengthAt(List<Value> values, int index) {
    return index < values.size() && Lengths.isLength(values.get(index));
  }
}
