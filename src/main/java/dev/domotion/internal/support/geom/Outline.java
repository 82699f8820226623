package dev.domotion.internal.support.geom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A path of lines, curves and arcs, in absolute coordinates. */
public record Outline(List<Segment> segments) {
  /** One step of a path. */
  public sealed interface Segment {}

  /** Starts a contour. */
  public record Move(Point to) implements Segment {}

  /** A straight line. */
  public record Line(Point to) implements Segment {}

  /** A quadratic curve. */
  public record Quad(Point control, Point to) implements Segment {}

  /** A cubic curve. */
  public record Cubic(Point first, Point second, Point to) implements Segment {}

  /** An arc of an upright ellipse. */
  public record Arc(Point radius, boolean large, boolean clockwise, Point to) implements Segment {}

  /** Ends a contour where it began. */
  public record Close() implements Segment {}

  public static Builder builder() {
    return new Builder();
  }

  /** The closed path through some points. */
  public static Outline polygon(List<Point> points) {
    List<Segment> segments = new ArrayList<>();
    points.forEach(point -> segments.add(segments.isEmpty() ? new Move(point) : new Line(point)));
    if (!points.isEmpty()) {
      segments.add(new Close());
    }
    return new Outline(List.copyOf(segments));
  }

  /** The contours of this path and of another. */
  public Outline and(Outline other) {
    return new Outline(Stream.concat(segments.stream(), other.segments.stream()).toList());
  }

  /** A box that holds the path: the hull of its points and controls, with room for its arcs. */
  public Rect bounds() {
    List<Point> points = new ArrayList<>();
    for (Segment segment : segments) {
      if (segment instanceof Move move) {
        points.add(move.to());
      } else if (segment instanceof Line line) {
        points.add(line.to());
      } else if (segment instanceof Quad quad) {
        Collections.addAll(points, quad.control(), quad.to());
      } else if (segment instanceof Cubic cubic) {
        Collections.addAll(points, cubic.first(), cubic.second(), cubic.to());
      } else if (segment instanceof Arc arc) {
        Point reach = arc.radius().plus(arc.radius());
        Collections.addAll(points, arc.to().minus(reach), arc.to().plus(reach));
      }
    }
    return Rect.around(points);
  }

  /** Collects segments. */
  public static final class Builder {
    private final List<Segment> segments = new ArrayList<>();

    private Builder() {}

    public Builder moveTo(double x, double y) {
      return add(new Move(new Point(x, y)));
    }

    public Builder lineTo(double x, double y) {
      return add(new Line(new Point(x, y)));
    }

    public Builder cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
      return add(new Cubic(new Point(x1, y1), new Point(x2, y2), new Point(x, y)));
    }

    public Builder arcTo(
        double rx, double ry, boolean large, boolean clockwise, double x, double y) {
      return add(new Arc(new Point(rx, ry), large, clockwise, new Point(x, y)));
    }

    public Builder close() {
      return add(new Close());
    }

    public Builder add(Segment segment) {
      segments.add(segment);
      return this;
    }

    public Outline build() {
      return new Outline(List.copyOf(segments));
    }
  }
}
