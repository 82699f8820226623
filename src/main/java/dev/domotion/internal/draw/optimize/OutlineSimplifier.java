package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Outline.Close;
import dev.domotion.internal.support.geom.Outline.Cubic;
import dev.domotion.internal.support.geom.Outline.Line;
import dev.domotion.internal.support.geom.Outline.Move;
import dev.domotion.internal.support.geom.Outline.Quad;
import dev.domotion.internal.support.geom.Outline.Segment;
import dev.domotion.internal.support.geom.Point;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;

/** Takes out of a filled outline what rounding to whole units would leave no trace of. */
final class OutlineSimplifier {
  /** How far, in units, a line may lie from the points that it replaces. */
  private static final double FLAT = 0.4;

  private final List<Segment> kept = new ArrayList<>();

  /** The start of the straight stretch under way, and every point that it has passed. */
  private final List<Point> stretch = new ArrayList<>();

  private Point start = Point.ZERO;
  private Point pen = Point.ZERO;

  private OutlineSimplifier() {}

  /** The outline with flat curves as lines, and lines that run on as one. */
  static Outline simplified(Outline outline) {
    OutlineSimplifier result = new OutlineSimplifier();
    outline.segments().forEach(result::add);
    return new Outline(List.copyOf(result.kept));
  }

  private void add(Segment segment) {
    if (segment instanceof Move move) {
      start = move.to();
      keep(move, start);
    } else if (segment instanceof Line line) {
      lineTo(line.to(), List.of());
    } else if (segment instanceof Quad quad) {
      curveTo(quad, quad.to(), List.of(middle(quad.control(), quad.to())));
    } else if (segment instanceof Cubic cubic) {
      curveTo(cubic, cubic.to(), List.of(cubic.first(), cubic.second()));
    } else {
      // The close draws the last line by itself.
      lineTo(start, List.of());
      kept.remove(kept.size() - 1);
      keep(new Close(), start);
    }
  }

  /** A curve that strays no farther than its {@code reach} does. */
  private void curveTo(Segment curve, Point to, List<Point> reach) {
    if (areNear(reach, pen, to)) {
      lineTo(to, reach);
    } else {
      keep(curve, to);
    }
  }

  private void lineTo(Point to, List<Point> passed) {
    stretch.addAll(passed);
    if (kept.get(kept.size() - 1) instanceof Line && areNear(stretch, stretch.get(0), to)) {
      kept.remove(kept.size() - 1);
    } else {
      stretch.clear();
      stretch.add(pen);
      stretch.addAll(passed);
    }
    stretch.add(to);
    kept.add(new Line(to));
    pen = to;
  }

  private void keep(Segment segment, Point end) {
    kept.add(segment);
    pen = end;
  }

  private Point middle(Point control, Point to) {
    return new Point(
        (pen.x() + 2 * control.x() + to.x()) / 4, (pen.y() + 2 * control.y() + to.y()) / 4);
  }

  private static boolean areNear(List<Point> points, Point from, Point to) {
    return points.stream()
        .allMatch(p -> Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), p.x(), p.y()) <= FLAT);
  }
}
