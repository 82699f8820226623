package dev.domotion.internal.support.svg;

import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import org.jspecify.annotations.Nullable;

/** Writes an {@link Outline} as the value of a {@code d} attribute, in relative commands. */
public final class PathData {
  private final StringBuilder out = new StringBuilder();
  private final int decimals;
  private final double unit;
  private Point pen = Point.ZERO;
  private Point start = Point.ZERO;
  private @Nullable Point mirroredControl;
  private char lastCommand;

  private PathData(int decimals) {
    this.decimals = decimals;
    this.unit = Math.pow(10, decimals);
  }

  /** The path, to a hundredth. */
  public static String of(Outline outline) {
    return of(outline, 2);
  }

  /** The path, with at most so many decimals. */
  public static String of(Outline outline, int decimals) {
    PathData data = new PathData(decimals);
    outline.segments().forEach(data::write);
    return data.out.toString();
  }

  private void write(Outline.Segment segment) {
    Point smooth = mirroredControl;
    mirroredControl = null;
    if (segment instanceof Outline.Move move) {
      start = round(move.to());
      command('M', start.x(), start.y());
      pen = start;
    } else if (segment instanceof Outline.Line line) {
      line(advance(line.to()));
    } else if (segment instanceof Outline.Quad quad) {
      quad(quad, smooth);
    } else if (segment instanceof Outline.Cubic cubic) {
      Point first = round(cubic.first()).minus(pen);
      Point second = round(cubic.second()).minus(pen);
      Point to = advance(cubic.to());
      command('c', first.x(), first.y(), second.x(), second.y(), to.x(), to.y());
    } else if (segment instanceof Outline.Arc arc) {
      Point to = advance(arc.to());
      Point radius = arc.radius();
      int large = arc.large() ? 1 : 0;
      command('a', radius.x(), radius.y(), 0, large, arc.clockwise() ? 1 : 0, to.x(), to.y());
    } else {
      command('z');
      pen = start;
    }
  }

  private void line(Point by) {
    if (by.y() == 0) {
      command('h', by.x());
    } else if (by.x() == 0) {
      command('v', by.y());
    } else {
      command('l', by.x(), by.y());
    }
  }

  private void quad(Outline.Quad quad, @Nullable Point smooth) {
    Point control = round(quad.control());
    // TrueType implies a point midway between two controls, which rounding may move by a unit.
    if (smooth != null
        && Math.abs(smooth.x() - control.x()) + Math.abs(smooth.y() - control.y()) <= 2 / unit) {
      control = smooth;
      Point to = advance(quad.to());
      command('t', to.x(), to.y());
    } else {
      Point by = control.minus(pen);
      Point to = advance(quad.to());
      command('q', by.x(), by.y(), to.x(), to.y());
    }
    mirroredControl = pen.plus(pen).minus(control);
  }

  // Steps run between rounded points, so that errors do not add up along a path.
  private Point advance(Point to) {
    Point from = pen;
    pen = round(to);
    return pen.minus(from);
  }

  private Point round(Point point) {
    return new Point(Math.rint(point.x() * unit) / unit, Math.rint(point.y() * unit) / unit);
  }

  private void command(char command, double... numbers) {
    boolean repeated = command == lastCommand && command != 'M' && command != 'z';
    if (!repeated) {
      out.append(command);
    }
    for (int i = 0; i < numbers.length; i++) {
      String number = Numbers.format(numbers[i], decimals);
      if ((i > 0 || repeated) && !number.startsWith("-")) {
        out.append(' ');
      }
      out.append(number);
    }
    lastCommand = command;
  }
}
