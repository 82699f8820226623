package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.text.Glyph;
import dev.domotion.internal.draw.text.ShapedRun;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds where a decoration gives way to descenders ({@code text-decoration-skip-ink}). */
final class InkGaps {
  private static final int STEPS_PER_CURVE = 8;

  private final double top;
  private final double bottom;
  private double left = Double.POSITIVE_INFINITY;
  private double right = Double.NEGATIVE_INFINITY;
  private Point pen = Point.ZERO;

  private InkGaps(double top, double bottom) {
    this.top = top;
    this.bottom = bottom;
  }

  /** The columns that a run's glyphs take. */
  static Rect extent(ShapedRun text, Point anchor) {
    return text.glyphs().stream()
        .map(
            glyph ->
                new Rect(
                    anchor.x() + glyph.origin().x(),
                    Rect.EVERYTHING.y(),
                    glyph.advance(),
                    Rect.EVERYTHING.height()))
        .reduce(Rect.EMPTY, Rect::union);
  }

  /** The columns in which each glyph crosses a band. */
  static List<Rect> in(Rect band, ShapedRun text, Point anchor, double fontSize) {
    double scale = fontSize / Glyph.UNITS;
    List<Rect> gaps = new ArrayList<>();
    for (ShapedRun.Placed placed : text.glyphs()) {
      Point origin = anchor.plus(placed.origin());
      // Chromium ignores ink that reaches less than half a pixel into the band.
      InkGaps ink =
          new InkGaps(
              (band.y() + 0.5 - origin.y()) / scale, (band.bottom() - 0.5 - origin.y()) / scale);
      for (Glyph.Layer layer : placed.glyph().layers()) {
        if (layer instanceof Glyph.Fill fill) {
          ink.trace(fill.outline());
        }
      }
      if (ink.left <= ink.right) {
        gaps.add(
            Rect.between(
                origin.x() + ink.left * scale,
                band.y(),
                origin.x() + ink.right * scale,
                band.bottom()));
      }
    }
    return gaps;
  }

  /** The parts of a band between some gaps. */
  static List<Rect> without(Rect band, List<Rect> gaps) {
    List<Rect> parts = new ArrayList<>();
    double from = band.x();
    for (Rect gap : gaps.stream().sorted(Comparator.comparingDouble(Rect::x)).toList()) {
      parts.add(Rect.between(from, band.y(), Math.min(gap.x(), band.right()), band.bottom()));
      from = Math.max(from, gap.right());
    }
    parts.add(Rect.between(from, band.y(), band.right(), band.bottom()));
    parts.removeIf(Rect::isEmpty);
    return parts;
  }

  private void trace(Outline outline) {
    Point start = Point.ZERO;
    for (Outline.Segment segment : outline.segments()) {
      if (segment instanceof Outline.Move move) {
        start = move.to();
        pen = start;
      } else if (segment instanceof Outline.Line line) {
        lineTo(line.to());
      } else if (segment instanceof Outline.Quad quad) {
        curve(List.of(pen, quad.control(), quad.to()));
      } else if (segment instanceof Outline.Cubic cubic) {
        curve(List.of(pen, cubic.first(), cubic.second(), cubic.to()));
      } else {
        lineTo(start);
      }
    }
  }

  private void curve(List<Point> controls) {
    for (int step = 1; step <= STEPS_PER_CURVE; step++) {
      Point[] points = controls.toArray(Point[]::new);
      for (int count = points.length - 1; count > 0; count--) {
        for (int i = 0; i < count; i++) {
          points[i] = between(points[i], points[i + 1], (double) step / STEPS_PER_CURVE);
        }
      }
      lineTo(points[0]);
    }
  }

  private void lineTo(Point to) {
    Point from = pen;
    pen = to;
    if (Math.max(from.y(), to.y()) < top || Math.min(from.y(), to.y()) > bottom) {
      return;
    }
    for (Point end : List.of(from, to)) {
      double y = Math.max(top, Math.min(bottom, end.y()));
      double x =
          y == end.y() ? end.x() : between(from, to, (y - from.y()) / (to.y() - from.y())).x();
      left = Math.min(left, x);
      right = Math.max(right, x);
    }
  }

  private static Point between(Point from, Point to, double share) {
    return new Point(
        from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share);
  }
}
