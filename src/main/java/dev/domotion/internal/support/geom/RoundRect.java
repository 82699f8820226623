package dev.domotion.internal.support.geom;

import java.util.List;

/** A rectangle with an elliptical radius, as a point of its two half-axes, at each corner. */
public record RoundRect(
    Rect rect, Point topLeft, Point topRight, Point bottomRight, Point bottomLeft) {

  public static RoundRect of(Rect rect) {
    return of(rect, 0);
  }

  public static RoundRect of(Rect rect, double radius) {
    Point corner = new Point(radius, radius);
    return new RoundRect(rect, corner, corner, corner, corner);
  }

  /** A rectangle with four radii, clockwise from the top left. */
  public static RoundRect of(Rect rect, List<Point> radii) {
    return new RoundRect(rect, radii.get(0), radii.get(1), radii.get(2), radii.get(3));
  }

  /** The radii, clockwise from the top left. */
  public List<Point> radii() {
    return List.of(topLeft, topRight, bottomRight, bottomLeft);
  }

  public boolean isRounded() {
    return radii().stream().anyMatch(RoundRect::isRound);
  }

  public RoundRect withRect(Rect other) {
    return new RoundRect(other, topLeft, topRight, bottomRight, bottomLeft);
  }

  public RoundRect translate(double dx, double dy) {
    return withRect(rect.translate(dx, dy));
  }

  /** Shrinks all radii alike until none overlap (CSS Backgrounds 3, "Overlapping Curves"). */
  public RoundRect constrained() {
    double factor =
        Math.min(
            Math.min(
                fit(rect.width(), topLeft.x() + topRight.x()),
                fit(rect.width(), bottomLeft.x() + bottomRight.x())),
            Math.min(
                fit(rect.height(), topLeft.y() + bottomLeft.y()),
                fit(rect.height(), topRight.y() + bottomRight.y())));
    Matrix shrink = Matrix.scaling(factor, factor);
    return new RoundRect(
        rect,
        shrink.apply(topLeft),
        shrink.apply(topRight),
        shrink.apply(bottomRight),
        shrink.apply(bottomLeft));
  }

  /** Moves the sides in, or out when negative, with the radii. A square corner stays square. */
  public RoundRect inset(Insets by) {
    return new RoundRect(
        rect.inset(by),
        shrink(topLeft, by.left(), by.top()),
        shrink(topRight, by.right(), by.top()),
        shrink(bottomRight, by.right(), by.bottom()),
        shrink(bottomLeft, by.left(), by.bottom()));
  }

  /** Grows the shape as a shadow's spread does, where a small radius grows less than the sides. */
  public RoundRect spread(double by) {
    if (by <= 0) {
      return inset(Insets.all(-by));
    }
    return new RoundRect(
        rect.outset(by),
        grow(topLeft, by),
        grow(topRight, by),
        grow(bottomRight, by),
        grow(bottomLeft, by));
  }

  // CSS Backgrounds 3, "Shadow Shape, Spread, and Knockout".
  private Point grow(Point radius, double by) {
    if (!isRound(radius)) {
      return Point.ZERO;
    }
    double coverage = 2 * Math.min(radius.x() / rect.width(), radius.y() / rect.height());
    return new Point(grow(radius.x(), by, coverage), grow(radius.y(), by, coverage));
  }

  private static double grow(double radius, double by, double coverage) {
    if (radius > by || coverage > 1) {
      return radius + by;
    }
    return radius + by * (1 - Math.pow(1 - radius / by, 3) * (1 - Math.pow(coverage, 3)));
  }

  /** The outline, clockwise. */
  public Outline outline() {
    RoundRect fitted = constrained();
    Point tl = squared(fitted.topLeft);
    Point tr = squared(fitted.topRight);
    Point br = squared(fitted.bottomRight);
    Point bl = squared(fitted.bottomLeft);
    Outline.Builder path = Outline.builder().moveTo(rect.x() + tl.x(), rect.y());
    corner(path.lineTo(rect.right() - tr.x(), rect.y()), tr, rect.right(), rect.y() + tr.y());
    path.lineTo(rect.right(), rect.bottom() - br.y());
    corner(path, br, rect.right() - br.x(), rect.bottom());
    corner(path.lineTo(rect.x() + bl.x(), rect.bottom()), bl, rect.x(), rect.bottom() - bl.y());
    if (isRound(tl)) {
      corner(path.lineTo(rect.x(), rect.y() + tl.y()), tl, rect.x() + tl.x(), rect.y());
    }
    return path.close().build();
  }

  /** Whether each radius fits into the rectangle. One of an inner edge may not. */
  public boolean fits() {
    return radii().stream().allMatch(r -> r.x() <= rect.width() + 1 && r.y() <= rect.height() + 1);
  }

  private static void corner(Outline.Builder path, Point radius, double x, double y) {
    if (isRound(radius)) {
      path.arcTo(radius.x(), radius.y(), false, true, x, y);
    }
  }

  private static boolean isRound(Point radius) {
    return radius.x() > 0 && radius.y() > 0;
  }

  private static Point squared(Point radius) {
    return isRound(radius) ? radius : Point.ZERO;
  }

  private static double fit(double side, double radii) {
    return radii > side ? side / radii : 1;
  }

  private static Point shrink(Point radius, double dx, double dy) {
    return isRound(radius) ? squared(new Point(radius.x() - dx, radius.y() - dy)) : Point.ZERO;
  }
}
