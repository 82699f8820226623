package dev.domotion.internal.draw.text;

import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import java.awt.geom.PathIterator;

/** Converts PDFBox's paths. */
final class AwtPaths {
  private AwtPaths() {}

  static Outline outline(java.awt.Shape shape, Matrix transform) {
    Outline.Builder outline = Outline.builder();
    double[] c = new double[6];
    Point pen = Point.ZERO;
    for (PathIterator step = shape.getPathIterator(null); !step.isDone(); step.next()) {
      int kind = step.currentSegment(c);
      Point first = transform.apply(new Point(c[0], c[1]));
      Point second = transform.apply(new Point(c[2], c[3]));
      Point third = transform.apply(new Point(c[4], c[5]));
      outline.add(
          switch (kind) {
            case PathIterator.SEG_MOVETO -> new Outline.Move(first);
            case PathIterator.SEG_LINETO -> new Outline.Line(first);
            case PathIterator.SEG_QUADTO -> new Outline.Quad(first, second);
            case PathIterator.SEG_CUBICTO -> curve(pen, first, second, third);
            default -> new Outline.Close();
          });
      pen =
          kind == PathIterator.SEG_CUBICTO
              ? third
              : kind == PathIterator.SEG_QUADTO ? second : first;
    }
    return outline.build();
  }

  /** A matrix in glyph units without the noise of the PDF's arithmetic. */
  static Matrix rounded(Matrix m) {
    return new Matrix(
        Math.rint(m.a()),
        Math.rint(m.b()),
        Math.rint(m.c()),
        Math.rint(m.d()),
        Math.rint(m.e()),
        Math.rint(m.f()));
  }

  // PDF has only cubic curves, so a TrueType outline in a Type 3 font arrives with its degree
  // raised.
  private static Outline.Segment curve(Point from, Point first, Point second, Point to) {
    Point ahead = new Point(1.5 * first.x() - 0.5 * from.x(), 1.5 * first.y() - 0.5 * from.y());
    Point behind = new Point(1.5 * second.x() - 0.5 * to.x(), 1.5 * second.y() - 0.5 * to.y());
    return Math.hypot(ahead.x() - behind.x(), ahead.y() - behind.y()) < 0.5
        ? new Outline.Quad(ahead, to)
        : new Outline.Cubic(first, second, to);
  }
}
