package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.LineStyle;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Dotted and dashed lines, spaced as Chromium spaces them. */
final class Dashes {
  /** Dots up to this width are square. */
  static final int WIDEST_SQUARE_DOT = 3;

  private Dashes() {}

  static boolean hasRoundDots(Edge edge) {
    return edge.style() == LineStyle.DOTTED && edge.width() > WIDEST_SQUARE_DOT;
  }

  /** The elements of a straight line that fills a strip. */
  static List<Element> straight(Rect strip, boolean horizontal, Edge edge) {
    double length = horizontal ? strip.width() : strip.height();
    Point middle = strip.center();
    BiFunction<Double, Double, Outline> piece =
        (from, to) ->
            horizontal
                ? line(strip.x() + from, middle.y(), strip.x() + to, middle.y())
                : line(middle.x(), strip.y() + from, middle.x(), strip.y() + to);
    double width = edge.width();
    if (edge.style() == LineStyle.DASHED || hasRoundDots(edge)) {
      double cap = hasRoundDots(edge) ? width / 2 : 0;
      return List.of(stroke(Element.path(piece.apply(cap, length - cap)), edge, length, false));
    }
    Ends ends = Ends.of((int) length, (int) width);
    double from = ends.firstDot == 0 ? 0 : 2 * width + ends.shift;
    double to = ends.lastDot == 0 ? length : length - ends.lastDot - 1;
    List<Element> elements = new ArrayList<>();
    if (to > from) {
      elements.add(stroke(Element.path(piece.apply(from, to)), edge, length, false));
    }
    if (ends.firstDot > 0) {
      Outline dots = piece.apply(0.0, ends.firstDot);
      dots = ends.lastDot > 0 ? dots.and(piece.apply(length - ends.lastDot, length)) : dots;
      elements.add(Element.path(dots).stroke(edge.color(), width));
    }
    return elements;
  }

  /** The element of a line around a rounded rectangle. */
  static Element around(RoundRect middle, Edge edge) {
    return stroke(
        Element.shape(middle).set("fill", "none"), edge, Math.floor(length(middle)), true);
  }

  /**
   * How square dots come out even at both ends of a line: a first and a last dot that are drawn on
   * their own, zero when they are not, and a shift of all dots between them.
   */
  private record Ends(double firstDot, double shift, double lastDot) {
    static Ends of(int length, int width) {
      int excess = length % (2 * width) - width;
      if (excess == 0) {
        return new Ends(0, 0, 0);
      }
      if (excess == -width && width != 2) {
        return new Ends(width + 1, 1, width == 1 ? 0 : width + 1);
      }
      return new Ends(width, Integer.signum(excess), Math.abs(excess) == 2 ? width : 0);
    }
  }

  private static Element stroke(Element path, Edge edge, double length, boolean closed) {
    double width = edge.width();
    path.stroke(edge.color(), width);
    if (hasRoundDots(edge)) {
      // A hundredth less keeps rounding from dropping the last dot.
      double pitch =
          length < 2 * width ? 2 * width : width + evenGap(length, width, width, closed) - 0.01;
      return dashed(path, 0, pitch).set("stroke-linecap", "round");
    }
    boolean dotted = edge.style() == LineStyle.DOTTED;
    double dash = dash(width, dotted);
    double gap = idealGap(width, dotted);
    if (length <= 2 * dash) {
      return path;
    }
    double twoDashes = 2 * dash + (closed ? 2 : 1) * gap;
    if (length <= twoDashes) {
      return dashed(path, dash * length / twoDashes, gap * length / twoDashes);
    }
    return dashed(path, dash, dotted ? gap : evenGap(length, dash, gap, closed));
  }

  private static Element dashed(Element path, double dash, double gap) {
    return path.set("stroke-dasharray", Numbers.format(dash) + " " + Numbers.format(gap, 5));
  }

  /** The length of a dash or a dot in a line of some width. */
  static double dash(double width, boolean dotted) {
    return dotted ? width : width * (width < 3 ? 3 : 2);
  }

  /** The gap between them, before it is fitted to the line's length. */
  static double idealGap(double width, boolean dotted) {
    return dotted || width >= 3 ? width : 2 * width;
  }

  /** The gap nearest to the ideal one with which a whole number of dashes fills a length. */
  static double evenGap(double length, double dash, double ideal, boolean closed) {
    int open = closed ? 0 : 1;
    double count = Math.floor((length + open * ideal) / (dash + ideal));
    double wide = (length - count * dash) / (count - open);
    double narrow = (length - (count + 1) * dash) / (count + 1 - open);
    double gap = narrow <= 0 || Math.abs(wide - ideal) < Math.abs(narrow - ideal) ? wide : narrow;
    return Double.isFinite(gap) ? gap : length;
  }

  private static double length(RoundRect shape) {
    double length = 2 * (shape.rect().width() + shape.rect().height());
    for (Point radius : shape.constrained().radii()) {
      length += chords(radius, 0, 1) - radius.x() - radius.y();
    }
    return length;
  }

  // Skia measures a corner by chords that stay within half a pixel of it. The true length would
  // give another gap, and the dashes would drift.
  private static double chords(Point radius, double from, double to) {
    Point start = onCorner(radius, from);
    Point end = onCorner(radius, to);
    double half = (from + to) / 2;
    Point middle = onCorner(radius, half);
    Point twiceTheBulge = middle.plus(middle).minus(start).minus(end);
    return Math.max(Math.abs(twiceTheBulge.x()), Math.abs(twiceTheBulge.y())) > 1
        ? chords(radius, from, half) + chords(radius, half, to)
        : Math.hypot(end.x() - start.x(), end.y() - start.y());
  }

  /** A point of a quarter ellipse in its form as a rational quadratic curve. */
  private static Point onCorner(Point radius, double t) {
    double first = (1 - t) * (1 - t);
    double second = Math.sqrt(2) * t * (1 - t);
    double third = t * t;
    double sum = first + second + third;
    return new Point(radius.x() * (first + second) / sum, radius.y() * (second + third) / sum);
  }

  private static Outline line(double x1, double y1, double x2, double y2) {
    return Outline.builder().moveTo(x1, y1).lineTo(x2, y2).build();
  }
}
