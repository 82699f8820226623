package dev.domotion.internal.animate.timeline;

import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An object of numbers, points and boxes that a script measured in a page. */
public final class Measures {
  private final Map<?, ?> values;

  private Measures(Map<?, ?> values) {
    this.values = values;
  }

  /** Wraps the result of {@code page.evaluate}. */
  public static Measures of(@Nullable Object result) {
    return new Measures((Map<?, ?>) Objects.requireNonNull(result));
  }

  public double number(String name) {
    // Adding zero turns a negative zero, which no Point would equal, into a plain one.
    return ((Number) get(name)).doubleValue() + 0.0;
  }

  public Measures member(String name) {
    return of(get(name));
  }

  public List<Measures> list(String name) {
    return ((List<?>) get(name)).stream().map(Measures::of).toList();
  }

  /** This object's x and y. */
  public Point point() {
    return new Point(number("x"), number("y"));
  }

  /** This object's x, y, width and height. */
  public Rect rect() {
    return new Rect(number("x"), number("y"), number("width"), number("height"));
  }

  /** This object's rectangle with its radii, which run clockwise from the top left. */
  public RoundRect roundRect() {
    List<Point> radii =
        ((List<?>) get("radii"))
            .stream().map(r -> ((Number) r).doubleValue()).map(r -> new Point(r, r)).toList();
    return RoundRect.of(rect(), radii);
  }

  private Object get(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }
}
