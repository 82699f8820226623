package dev.domotion.internal.support.geom;

/** A point or an offset. */
public record Point(double x, double y) {
  public static final Point ZERO = new Point(0, 0);

  /** The distance from the origin. */
  public double length() {
    return Math.hypot(x, y);
  }

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }
}
