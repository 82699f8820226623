package dev.domotion.internal.support.geom;

/** A distance for each side of a box. */
public record Insets(double top, double right, double bottom, double left) {
  public static final Insets ZERO = all(0);

  public static Insets all(double distance) {
    return new Insets(distance, distance, distance, distance);
  }

  public Insets plus(Insets other) {
    return new Insets(
        top + other.top, right + other.right, bottom + other.bottom, left + other.left);
  }

  public Insets times(double factor) {
    return new Insets(top * factor, right * factor, bottom * factor, left * factor);
  }

  public boolean isZero() {
    return top == 0 && right == 0 && bottom == 0 && left == 0;
  }
}
