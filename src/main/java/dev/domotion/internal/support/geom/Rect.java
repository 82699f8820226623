package dev.domotion.internal.support.geom;

import java.util.List;

/** An upright rectangle. */
public record Rect(double x, double y, double width, double height) {
  public static final Rect EMPTY = new Rect(0, 0, 0, 0);

  /** Larger than any page: the clip of what is not clipped. */
  public static final Rect EVERYTHING = new Rect(-1e8, -1e8, 2e8, 2e8);

  /** The rectangle between four edges; it is empty where they cross. */
  public static Rect between(double left, double top, double right, double bottom) {
    return new Rect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
  }

  /** The smallest rectangle that holds some points. */
  public static Rect around(List<Point> points) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      left = Math.min(left, point.x());
      top = Math.min(top, point.y());
      right = Math.max(right, point.x());
      bottom = Math.max(bottom, point.y());
    }
    return points.isEmpty() ? EMPTY : between(left, top, right, bottom);
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public double area() {
    return width * height;
  }

  public Point origin() {
    return new Point(x, y);
  }

  public Point center() {
    return new Point(x + width / 2, y + height / 2);
  }

  /** The corners, clockwise from the top left. */
  public List<Point> corners() {
    return List.of(
        origin(), new Point(right(), y), new Point(right(), bottom()), new Point(x, bottom()));
  }

  public boolean isEmpty() {
    return width <= 0 || height <= 0;
  }

  public Rect translate(double dx, double dy) {
    return new Rect(x + dx, y + dy, width, height);
  }

  public Rect inset(Insets by) {
    return between(x + by.left(), y + by.top(), right() - by.right(), bottom() - by.bottom());
  }

  public Rect outset(double by) {
    return inset(Insets.all(-by));
  }

  public Rect intersect(Rect other) {
    return between(
        Math.max(x, other.x),
        Math.max(y, other.y),
        Math.min(right(), other.right()),
        Math.min(bottom(), other.bottom()));
  }

  /** The smallest rectangle that holds both; an empty one counts for nothing. */
  public Rect union(Rect other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return between(
        Math.min(x, other.x),
        Math.min(y, other.y),
        Math.max(right(), other.right()),
        Math.max(bottom(), other.bottom()));
  }

  public boolean intersects(Rect other) {
    return !intersect(other).isEmpty();
  }

  public boolean contains(Rect other) {
    return other.x >= x && other.y >= y && other.right() <= right() && other.bottom() <= bottom();
  }

  /** Each edge on its nearest whole pixel, as Chromium paints a box. A thin box keeps a pixel. */
  public Rect snap() {
    return new Rect(Math.floor(x + 0.5), Math.floor(y + 0.5), snap(x, width), snap(y, height));
  }

  private static double snap(double start, double size) {
    double snapped = Math.floor(start + size + 0.5) - Math.floor(start + 0.5);
    return snapped == 0 && size > 4 / 64.0 ? 1 : snapped;
  }

  /** The smallest rectangle of whole pixels that holds this one. */
  public Rect enclosing() {
    return between(Math.floor(x), Math.floor(y), Math.ceil(right()), Math.ceil(bottom()));
  }
}
