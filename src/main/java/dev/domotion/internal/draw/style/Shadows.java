package dev.domotion.internal.draw.style;

import dev.domotion.internal.draw.scene.Shadow;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.css.Colors;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.geom.Point;
import java.util.List;

/** Parses {@code box-shadow}, {@code text-shadow} and {@code drop-shadow()}. */
public final class Shadows {
  private Shadows() {}

  /** The visible shadows of a computed value, in its order: the first lies on top. */
  public static List<Shadow> parse(String computed) {
    return Values.items(computed).stream()
        .map(Shadows::of)
        .filter(shadow -> shadow.color().isVisible())
        .toList();
  }

  public static Shadow of(List<Value> components) {
    Color color = Color.TRANSPARENT;
    double[] lengths = new double[4];
    int count = 0;
    for (Value value : components) {
      Color parsed = Colors.parse(value);
      if (parsed != null) {
        color = parsed;
      } else if (Lengths.isLength(value) && count < lengths.length) {
        lengths[count++] = Lengths.resolve(value, 0);
      }
    }
    boolean inset = components.stream().anyMatch(value -> value.is("inset"));
    return new Shadow(color, new Point(lengths[0], lengths[1]), lengths[2], lengths[3], inset);
  }
}
