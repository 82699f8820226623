package dev.domotion.internal.draw.style.box;

import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A closed path of horizontal and vertical lines, with what it encloses on its right. */
record Contour(List<Point> corners) {
  /** The contours of the area that some rectangles cover together. */
  static List<Contour> around(List<Rect> rects) {
    Area union = new Area();
    for (Rect rect : rects) {
      union.add(new Area(new Rectangle2D.Double(rect.x(), rect.y(), rect.width(), rect.height())));
    }
    List<Contour> contours = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator path = union.getPathIterator(null); !path.isDone(); path.next()) {
      if (path.currentSegment(at) == PathIterator.SEG_CLOSE) {
        contours.add(new Contour(points.stream().toList()).withoutStraightAngles());
        points.clear();
      } else if (points.isEmpty() || !points.get(0).equals(new Point(at[0], at[1]))) {
        // An Area runs anticlockwise.
        points.add(0, new Point(at[0], at[1]));
      }
    }
    return contours;
  }

  /** This contour moved inwards. */
  Contour shrunk(double by) {
    List<Point> moved = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Point sum = heading(i - 1).plus(heading(i));
      moved.add(corner(i).plus(new Point(-sum.y() * by, sum.x() * by)));
    }
    return new Contour(moved);
  }

  /** Calls back with each side, and the strip of some width that lies along it on the inside. */
  void forEachSide(double width, BiConsumer<Side, Rect> action) {
    Contour inner = shrunk(width);
    for (int i = 0; i < corners.size(); i++) {
      action.accept(
          side(i),
          Rect.around(List.of(corner(i), corner(i + 1), inner.corner(i), inner.corner(i + 1))));
    }
  }

  /** This contour with the radii of two shapes, for the corners that turn right and left. */
  Outline rounded(RoundRect convex, RoundRect concave) {
    Outline.Builder path = Outline.builder();
    for (int i = 0; i < corners.size(); i++) {
      boolean turnsRight = side(i - 1).next() == side(i);
      Point wanted =
          turnsRight
              ? convex.radii().get(side(i).index())
              : concave.radii().get(side(i).previous().index());
      Point before = corner(i).minus(corner(i - 1));
      Point after = corner(i + 1).minus(corner(i));
      double rx = Math.min(wanted.x(), Math.abs(before.x() + after.x()) / 2);
      double ry = Math.min(wanted.y(), Math.abs(before.y() + after.y()) / 2);
      Matrix radius = Matrix.scaling(rx, ry);
      Point from = corner(i).minus(radius.apply(heading(i - 1)));
      Point to = corner(i).plus(radius.apply(heading(i)));
      path.add(i == 0 ? new Outline.Move(from) : new Outline.Line(from));
      if (!from.equals(to)) {
        path.arcTo(rx, ry, false, turnsRight, to.x(), to.y());
      }
    }
    return path.close().build();
  }

  /** With parabolas for corners, as Skia's corner effect makes them. */
  Outline softened(double radius) {
    // Skia starts the path on its left edge, level with the next corner below, and bends no
    // further.
    Point topLeft =
        Collections.min(
            corners, Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
    double below =
        corners.stream().mapToDouble(Point::y).filter(y -> y > topLeft.y()).min().orElseThrow();
    Point start = new Point(topLeft.x(), below);
    Outline.Builder path = Outline.builder();
    for (int i = 0; i < corners.size(); i++) {
      Point from = towards(corner(i), corner(i).equals(topLeft) ? start : corner(i - 1), radius);
      Point to = towards(corner(i), corner(i + 1), radius);
      Point first = corner(i).plus(Matrix.scaling(1 / 3.0, 1 / 3.0).apply(from.minus(corner(i))));
      Point second = corner(i).plus(Matrix.scaling(1 / 3.0, 1 / 3.0).apply(to.minus(corner(i))));
      path.add(i == 0 ? new Outline.Move(from) : new Outline.Line(from));
      path.cubicTo(first.x(), first.y(), second.x(), second.y(), to.x(), to.y());
    }
    return path.close().build();
  }

  boolean isRectangle() {
    return corners.size() == 4;
  }

  private static Point towards(Point corner, Point other, double distance) {
    Point edge = other.minus(corner);
    double share = Math.min(0.5, distance / edge.length());
    return corner.plus(Matrix.scaling(share, share).apply(edge));
  }

  private Contour withoutStraightAngles() {
    return new Contour(
        IntStream.range(0, corners.size())
            .filter(i -> !corner(i).equals(corner(i - 1)))
            .filter(i -> side(i - 1) != side(corner(i).equals(corner(i + 1)) ? i + 1 : i))
            .mapToObj(this::corner)
            .toList());
  }

  private Point corner(int index) {
    return corners.get(Math.floorMod(index, corners.size()));
  }

  private Point heading(int index) {
    Point step = corner(index + 1).minus(corner(index));
    return new Point(Math.signum(step.x()), Math.signum(step.y()));
  }

  /** Which side of the enclosed area the line from a corner is. */
  private Side side(int index) {
    Point heading = heading(index);
    if (heading.x() != 0) {
      return heading.x() > 0 ? Side.TOP : Side.BOTTOM;
    }
    return heading.y() > 0 ? Side.RIGHT : Side.LEFT;
  }
}
