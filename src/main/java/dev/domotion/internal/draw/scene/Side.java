package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A side of a box. Side n runs clockwise from corner n, counted from the top left. */
public enum Side {
  TOP(0),
  RIGHT(1),
  BOTTOM(2),
  LEFT(3);

  /** The sides, clockwise from the top. */
  public static final List<Side> ALL = List.of(values());

  private final int index;

  Side(int index) {
    this.index = index;
  }

  public int index() {
    return index;
  }

  /** The side that follows clockwise. */
  public Side next() {
    return ALL.get((index + 1) % 4);
  }

  public Side opposite() {
    return next().next();
  }

  public Side previous() {
    return opposite().next();
  }

  public boolean isHorizontal() {
    return this == TOP || this == BOTTOM;
  }

  /** The name as it occurs in a property, such as {@code top}. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** This side's part of some insets. */
  public double of(Insets insets) {
    return switch (this) {
      case TOP -> insets.top();
      case RIGHT -> insets.right();
      case BOTTOM -> insets.bottom();
      case LEFT -> insets.left();
    };
  }

  /** The coordinate of this side of a rectangle. */
  public double of(Rect rect) {
    return of(new Insets(rect.y(), rect.right(), rect.bottom(), rect.x()));
  }

  /** The band of some thickness along this side, inside a rectangle. */
  public Rect strip(Rect rect, double thickness) {
    return switch (this) {
      case TOP -> new Rect(rect.x(), rect.y(), rect.width(), thickness);
      case RIGHT -> new Rect(rect.right() - thickness, rect.y(), thickness, rect.height());
      case BOTTOM -> new Rect(rect.x(), rect.bottom() - thickness, rect.width(), thickness);
      case LEFT -> new Rect(rect.x(), rect.y(), thickness, rect.height());
    };
  }

  /** Insets with a distance for each side. */
  public static Insets insets(ToDoubleFunction<Side> distance) {
    return new Insets(
        distance.applyAsDouble(TOP),
        distance.applyAsDouble(RIGHT),
        distance.applyAsDouble(BOTTOM),
        distance.applyAsDouble(LEFT));
  }
}
