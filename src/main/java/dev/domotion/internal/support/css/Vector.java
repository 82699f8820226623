package dev.domotion.internal.support.css;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** The three coordinates of a colour. */
record Vector(double x, double y, double z) {
  /** A linear map between two colour spaces, by its rows. */
  record Transform(Vector first, Vector second, Vector third) {
    static Transform of(double... m) {
      return new Transform(
          new Vector(m[0], m[1], m[2]), new Vector(m[3], m[4], m[5]), new Vector(m[6], m[7], m[8]));
    }

    Vector apply(Vector v) {
      return new Vector(first.dot(v), second.dot(v), third.dot(v));
    }

    /** Applies the inverse, whose columns are the cross products of the rows. */
    Vector undo(Vector v) {
      Vector a = second.cross(third);
      Vector b = third.cross(first);
      Vector c = first.cross(second);
      double determinant = first.dot(a);
      return indexed(i -> (a.get(i) * v.x + b.get(i) * v.y + c.get(i) * v.z) / determinant);
    }
  }

  static Vector indexed(IntToDoubleFunction coordinate) {
    return new Vector(
        coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
  }

  double get(int index) {
    return index == 0 ? x : index == 1 ? y : z;
  }

  Vector map(DoubleUnaryOperator function) {
    return indexed(i -> function.applyAsDouble(get(i)));
  }

  /** Maps the size of each coordinate and keeps its sign, as transfer curves do out of gamut. */
  Vector mapOdd(DoubleUnaryOperator function) {
    return map(v -> Math.copySign(function.applyAsDouble(Math.abs(v)), v));
  }

  double min() {
    return Math.min(x, Math.min(y, z));
  }

  double max() {
    return Math.max(x, Math.max(y, z));
  }

  private double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  private Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }
}
