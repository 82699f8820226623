package dev.domotion.internal.draw.style.effect;

import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses {@code path()} and {@code shape()} into outlines within a reference box. */
final class PathCommands {
  private static final Pattern COMMAND = Pattern.compile("([MLHVCSQTAZ])([^MLHVCSQTAZ]*)");

  private final Outline.Builder path = Outline.builder();
  private final Rect box;
  private Point pen;
  private Point start;
  private Outline.@Nullable Segment last;

  private PathCommands(Rect box) {
    this.box = box;
    this.pen = box.origin();
    this.start = pen;
  }

  /** Chromium computes path data to absolute commands, each with one set of spaced numbers. */
  static Outline path(List<List<Value>> arguments, Rect box) {
    PathCommands commands = new PathCommands(box);
    if (arguments.get(arguments.size() - 1).get(0) instanceof Value.Quoted data) {
      Matcher command = COMMAND.matcher(data.text());
      while (command.find()) {
        commands.pathCommand(command.group(1).charAt(0), Values.components(command.group(2)));
      }
    }
    return commands.path.build();
  }

  static Outline shape(List<List<Value>> arguments, Rect box) {
    PathCommands commands = new PathCommands(box);
    commands.move(commands.absolute(Positions.after("from", arguments.get(0))));
    arguments.stream().skip(1).forEach(commands::shapeCommand);
    return commands.path.build();
  }

  private void pathCommand(char letter, List<Value> numbers) {
    IntFunction<Point> at = index -> absolute(numbers.subList(index, index + 2));
    switch (letter) {
      case 'M' -> move(at.apply(0));
      case 'L' -> line(at.apply(0));
      case 'H' -> line(new Point(box.x() + numbers.get(0).number(), pen.y()));
      case 'V' -> line(new Point(pen.x(), box.y() + numbers.get(0).number()));
      case 'C' -> curve(List.of(at.apply(0), at.apply(2)), false, at.apply(4));
      case 'S' -> curve(List.of(at.apply(0)), true, at.apply(2));
      case 'Q' -> curve(List.of(at.apply(0)), false, at.apply(2));
      case 'T' -> curve(List.of(), true, at.apply(0));
      case 'A' ->
          arc(
              offset(numbers.subList(0, 2)),
              numbers.get(2).number(),
              numbers.get(3).number() != 0,
              numbers.get(4).number() != 0,
              at.apply(5));
      default -> add(new Outline.Close(), start);
    }
  }

  private void shapeCommand(List<Value> command) {
    if (command.size() < 3) {
      add(new Outline.Close(), start);
      return;
    }
    Value verb = command.get(0);
    Point origin = command.get(1).is("by") ? pen : box.origin();
    List<Value> target = Positions.before(command.subList(2, command.size()), "with", "of");
    Point to = origin.plus(offset(target));
    if (verb.is("move")) {
      move(to);
    } else if (verb.is("line")) {
      line(to);
    } else if (verb.is("hline")) {
      line(new Point(to.x(), pen.y()));
    } else if (verb.is("vline")) {
      line(new Point(pen.x(), origin.y() + offset(List.of(target.get(0), target.get(0))).y()));
    } else if (verb.is("arc")) {
      shapeArc(command, to);
    } else {
      List<Point> controls =
          Stream.of(Positions.after("with", command, "/"), Positions.after("/", command))
              .filter(control -> !control.isEmpty())
              .map(control -> control(control, origin, to))
              .toList();
      curve(controls, verb.is("smooth"), to);
    }
  }

  private Point control(List<Value> control, Point usualOrigin, Point end) {
    Point origin = usualOrigin;
    for (Value anchor : Positions.after("from", control)) {
      origin = anchor.is("start") ? pen : anchor.is("end") ? end : box.origin();
    }
    return origin.plus(offset(Positions.before(control, "from")));
  }

  private void shapeArc(List<Value> command, Point to) {
    List<Value> radii =
        Positions.after("of", command).stream().takeWhile(Lengths::isLength).toList();
    double single =
        Lengths.resolve(radii.get(0), Math.hypot(box.width(), box.height()) / Math.sqrt(2));
    List<Value> rotation = Positions.after("rotate", command);
    arc(
        radii.size() > 1 ? offset(radii) : new Point(single, single),
        rotation.isEmpty() ? 0 : rotation.get(0).degrees(),
        command.contains(new Value.Word("large")),
        command.contains(new Value.Word("cw")),
        to);
  }

  private void move(Point to) {
    start = to;
    add(new Outline.Move(to), to);
  }

  private void line(Point to) {
    add(new Outline.Line(to), to);
  }

  /** A curve. A smooth one takes its first control from a curve of the same degree before it. */
  private void curve(List<Point> controls, boolean smooth, Point to) {
    boolean cubic = controls.size() == (smooth ? 1 : 2);
    Point previous = pen;
    if (cubic && last instanceof Outline.Cubic before) {
      previous = before.second();
    } else if (!cubic && last instanceof Outline.Quad before) {
      previous = before.control();
    }
    Point first = smooth ? pen.plus(pen).minus(previous) : controls.get(0);
    add(
        cubic
            ? new Outline.Cubic(first, controls.get(controls.size() - 1), to)
            : new Outline.Quad(first, to),
        to);
  }

  /** An arc as cubic curves, found where its ellipse is the unit circle (SVG 2, appendix B.2). */
  private void arc(Point radius, double degrees, boolean large, boolean clockwise, Point to) {
    Matrix ellipse =
        Matrix.rotation(degrees).times(Matrix.scaling(Math.abs(radius.x()), Math.abs(radius.y())));
    if (!ellipse.isInvertible() || to.equals(pen)) {
      line(to);
      return;
    }
    Point chord = ellipse.inverse().apply(to.minus(pen));
    double half = chord.length() / 2;
    double grow = Math.max(1, half);
    double minor = 2 * Math.asin(half / grow);
    double sweep = (large ? 2 * Math.PI - minor : minor) * (clockwise ? 1 : -1);
    double heading = Math.atan2(chord.y(), chord.x()) - sweep / 2;
    int pieces = (int) Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
    double turn = sweep / pieces;
    double handle = grow * 4 / 3 * Math.tan(Math.abs(turn) / 4);
    double step = grow * 2 * Math.sin(Math.abs(turn) / 2);
    for (int i = 0; i < pieces; i++) {
      double angle = heading + i * turn;
      Point end = i == pieces - 1 ? to : pen.plus(ellipse.apply(polar(step, angle + turn / 2)));
      Point first = pen.plus(ellipse.apply(polar(handle, angle)));
      add(
          new Outline.Cubic(first, end.minus(ellipse.apply(polar(handle, angle + turn))), end),
          end);
    }
    last = null;
  }

  private void add(Outline.Segment segment, Point to) {
    path.add(segment);
    last = segment;
    pen = to;
  }

  private Point absolute(List<Value> position) {
    return box.origin().plus(offset(position));
  }

  private Point offset(List<Value> position) {
    return Positions.resolve(position, box.width(), box.height());
  }

  private static Point polar(double length, double angle) {
    return new Point(length * Math.cos(angle), length * Math.sin(angle));
  }
}
