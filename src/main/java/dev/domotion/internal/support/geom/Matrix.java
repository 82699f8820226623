package dev.domotion.internal.support.geom;

/** An affine transform, with the entries of CSS {@code matrix(a, b, c, d, e, f)}. */
public record Matrix(double a, double b, double c, double d, double e, double f) {
  public static final Matrix IDENTITY = new Matrix(1, 0, 0, 1, 0, 0);

  /** Turns a horizontal drawing into a vertical one, and back. */
  public static final Matrix SWAP_AXES = new Matrix(0, 1, 1, 0, 0, 0);

  public static Matrix translation(double dx, double dy) {
    return new Matrix(1, 0, 0, 1, dx, dy);
  }

  public static Matrix scaling(double sx, double sy) {
    return new Matrix(sx, 0, 0, sy, 0, 0);
  }

  /** The transform that lays the unit square on a rectangle. */
  public static Matrix fromUnitSquare(Rect rect) {
    return new Matrix(rect.width(), 0, 0, rect.height(), rect.x(), rect.y());
  }

  /** A clockwise turn. */
  public static Matrix rotation(double degrees) {
    double sin = Math.sin(Math.toRadians(degrees));
    double cos = Math.cos(Math.toRadians(degrees));
    return new Matrix(cos, sin, -sin, cos, 0, 0);
  }

  /** The transform that applies {@code inner} first and this one after it. */
  public Matrix times(Matrix inner) {
    return new Matrix(
        a * inner.a + c * inner.b,
        b * inner.a + d * inner.b,
        a * inner.c + c * inner.d,
        b * inner.c + d * inner.d,
        a * inner.e + c * inner.f + e,
        b * inner.e + d * inner.f + f);
  }

  /** This transform with another point than the origin as its fixed point. */
  public Matrix about(Point pivot) {
    return translation(pivot.x(), pivot.y()).times(this).times(translation(-pivot.x(), -pivot.y()));
  }

  public double determinant() {
    return a * d - b * c;
  }

  public boolean isInvertible() {
    return Math.abs(determinant()) > 1e-12;
  }

  public Matrix inverse() {
    double det = determinant();
    return new Matrix(
        d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det);
  }

  public boolean isTranslation() {
    return a == 1 && d == 1 && b == 0 && c == 0;
  }

  public boolean isIdentity() {
    return isTranslation() && e == 0 && f == 0;
  }

  /** Whether horizontal lines stay horizontal and vertical ones vertical. */
  public boolean isUpright() {
    return Math.abs(b) < 1e-9 && Math.abs(c) < 1e-9;
  }

  /** How much the more enlarged of the two axes grows. */
  public double magnification() {
    return Math.max(Math.hypot(a, b), Math.hypot(c, d));
  }

  public Point apply(Point point) {
    return new Point(a * point.x() + c * point.y() + e, b * point.x() + d * point.y() + f);
  }

  /** The bounding box of a transformed rectangle. */
  public Rect apply(Rect rect) {
    if (isTranslation()) {
      return rect.translate(e, f);
    }
    return Rect.around(rect.corners().stream().map(this::apply).toList());
  }
}
