package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads back the path of a glyph as {@code PathData} wrote it: whole numbers, and no arcs. */
final class GlyphPaths {
  private static final Pattern COMMAND = Pattern.compile("([Mhvlqtcz])([-\\d ]*)");
  private static final Pattern WHOLE = Pattern.compile("M[-\\d Mhvlqtcz]*");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+");

  private final Outline.Builder outline = Outline.builder();
  private final double scale;
  private final Point origin;
  private Point pen = Point.ZERO;
  private Point start = Point.ZERO;
  private Point control = Point.ZERO;

  private GlyphPaths(double scale, Point origin) {
    this.origin = origin;
    this.scale = scale;
  }

  /** The outline at a scale and a position; empty if the path is written in any other way. */
  static Optional<Outline> read(String data, double scale, Point origin) {
    if (!WHOLE.matcher(data).matches()) {
      return Optional.empty();
    }
    GlyphPaths reader = new GlyphPaths(scale, origin);
    Matcher command = COMMAND.matcher(data);
    try {
      while (command.find()) {
        Iterator<String> numbers =
            NUMBER.matcher(command.group(2)).results().map(MatchResult::group).iterator();
        char letter = command.group(1).charAt(0);
        do {
          reader.segment(letter, numbers);
        } while (numbers.hasNext() && letter != 'M' && letter != 'z');
        if (numbers.hasNext()) {
          return Optional.empty();
        }
      }
    } catch (NoSuchElementException tooFewNumbers) {
      return Optional.empty();
    }
    return Optional.of(reader.outline.build());
  }

  private void segment(char command, Iterator<String> numbers) {
    Point mirrored = pen.plus(pen).minus(control);
    switch (command) {
      case 'M' -> {
        start = origin.plus(point(numbers));
        pen = start;
        outline.add(new Outline.Move(pen));
      }
      case 'h' -> outline.add(new Outline.Line(advance(new Point(number(numbers), 0))));
      case 'v' -> outline.add(new Outline.Line(advance(new Point(0, number(numbers)))));
      case 'l' -> outline.add(new Outline.Line(advance(point(numbers))));
      case 'q', 't' -> {
        control = command == 't' ? mirrored : pen.plus(point(numbers));
        outline.add(new Outline.Quad(control, advance(point(numbers))));
        return;
      }
      case 'c' ->
          outline.add(
              new Outline.Cubic(
                  pen.plus(point(numbers)), pen.plus(point(numbers)), advance(point(numbers))));
      default -> {
        pen = start;
        outline.close();
      }
    }
    control = pen;
  }

  private Point advance(Point by) {
    pen = pen.plus(by);
    return pen;
  }

  private Point point(Iterator<String> numbers) {
    return new Point(number(numbers), number(numbers));
  }

  private double number(Iterator<String> numbers) {
    return Double.parseDouble(numbers.next()) * scale;
  }
}
