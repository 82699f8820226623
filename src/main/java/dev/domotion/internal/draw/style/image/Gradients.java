package dev.domotion.internal.draw.style.image;

import dev.domotion.internal.draw.scene.Texture.Gradient;
import dev.domotion.internal.draw.scene.Texture.Kind;
import dev.domotion.internal.draw.scene.Texture.Stop;
import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.support.css.ColorSpace;
import dev.domotion.internal.support.css.Colors;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Parses linear, radial and conic gradients for a tile of some size. */
final class Gradients {
  /** The least length of a gradient line in pixels, so that an empty one is still a sharp edge. */
  private static final double SHORTEST = 1 / 64.0;

  private final double width;
  private final double height;
  private final boolean prefixed;
  private final boolean repeating;
  private final List<Value> header;
  private final List<List<Value>> stopList;

  private Gradients(Value.Call call, double width, double height) {
    this.width = width;
    this.height = height;
    this.prefixed = call.name().startsWith("-webkit-");
    this.repeating = call.name().contains("repeating-");
    Predicate<List<Value>> isSetting = item -> Colors.parseWide(item.get(0)) == null;
    this.header = call.arguments().stream().takeWhile(isSetting).flatMap(List::stream).toList();
    this.stopList = call.arguments().stream().dropWhile(isSetting).toList();
  }

  /** The gradient that a function draws, or null when it is none that is known. */
  static @Nullable Gradient parse(Value.Call call, double width, double height) {
    if (call.name().equals("-webkit-gradient")) {
      return parse(WebkitGradients.modernized(call, width, height), width, height);
    }
    Gradients parser = new Gradients(call, width, height);
    if (parser.stopList.isEmpty()) {
      return null;
    }
    return switch (call.name().replaceFirst("^(-webkit-)?(repeating-)?", "")) {
      case "linear-gradient" -> parser.linear();
      case "radial-gradient" -> parser.radial(call.arguments().get(0));
      case "conic-gradient" -> parser.conic();
      default -> null;
    };
  }

  private Gradient linear() {
    double degrees = direction();
    double angle = Math.toRadians(degrees);
    double length = Math.abs(width * Math.sin(angle)) + Math.abs(height * Math.cos(angle));
    List<Stop> stops = stops(length);
    double start = stops.get(0).offset();
    double end = stops.get(stops.size() - 1).offset();
    if (repeating && end <= start) {
      return plain(stops);
    }
    if (!repeating) {
      start = Math.min(start, 0);
      end = Math.max(end, 1);
    }
    double span = (end - start) * length;
    Matrix frame =
        Matrix.translation(width / 2, height / 2)
            .times(Matrix.rotation(degrees - 90))
            .times(Matrix.translation((start - 0.5) * length, 0))
            .times(Matrix.scaling(span, span));
    return gradient(Kind.LINEAR, frame, ColorStops.rescaled(stops, start, end), repeating);
  }

  // The prefixed syntax names the side where the line starts, and turns the other way from east.
  private double direction() {
    if (!header.isEmpty() && Lengths.isLength(header.get(0))) {
      return prefixed ? 90 - header.get(0).degrees() : header.get(0).degrees();
    }
    int sign = prefixed ? -1 : 1;
    int right = sign * (has("right") ? 1 : has("left") ? -1 : 0);
    int up = sign * (has("top") ? 1 : has("bottom") ? -1 : 0);
    if (right == 0 && up == 0) {
      return 180;
    }
    return Math.toDegrees(
        prefixed ? Math.atan2(right * width, up * height) : Math.atan2(right * height, up * width));
  }

  private Gradient radial(List<Value> firstArgument) {
    List<Value> position = Positions.after("at", header, "in");
    List<Value> size = Positions.before(header, "at", "in");
    if (prefixed && !header.isEmpty() && firstArgument.stream().allMatch(Positions::isComponent)) {
      position = firstArgument;
      size = header.subList(firstArgument.size(), header.size());
    }
    Point center = Positions.resolve(position, width, height);
    Point radius = radius(center, size.stream().filter(Lengths::isLength).toList());
    if (radius.x() <= 0 || radius.y() <= 0) {
      return plain(stops(1));
    }
    List<Stop> stops = stops(radius.x());
    double last = stops.get(stops.size() - 1).offset();
    double reach = repeating ? last - stops.get(0).offset() : last;
    if (reach * radius.x() < SHORTEST) {
      return plain(stops);
    }
    Matrix frame =
        Matrix.translation(center.x(), center.y())
            .times(Matrix.scaling(radius.x() * reach, radius.y() * reach));
    return gradient(Kind.RADIAL, frame, ColorStops.upTo(reach, stops, repeating), repeating);
  }

  private Point radius(Point center, List<Value> lengths) {
    if (!lengths.isEmpty()) {
      return new Point(
          Lengths.resolve(lengths.get(0), width),
          Lengths.resolve(lengths.get(lengths.size() - 1), height));
    }
    boolean closest = has("closest-side") || has("closest-corner") || has("contain");
    DoubleBinaryOperator pick = closest ? Math::min : Math::max;
    double dx = pick.applyAsDouble(Math.abs(center.x()), Math.abs(width - center.x()));
    double dy = pick.applyAsDouble(Math.abs(center.y()), Math.abs(height - center.y()));
    boolean toSide = has("closest-side") || has("farthest-side") || has("contain");
    if (has("circle")) {
      double radius = toSide ? pick.applyAsDouble(dx, dy) : Math.hypot(dx, dy);
      return new Point(radius, radius);
    }
    return toSide ? new Point(dx, dy) : new Point(dx * Math.sqrt(2), dy * Math.sqrt(2));
  }

  private Gradient conic() {
    Point center = Positions.resolve(Positions.after("at", header, "in"), width, height);
    List<Value> from = Positions.after("from", header);
    List<Stop> stops = stops(360);
    if (repeating && stops.get(stops.size() - 1).offset() <= stops.get(0).offset()) {
      return plain(stops);
    }
    Matrix frame =
        Matrix.translation(center.x(), center.y())
            .times(Matrix.rotation(from.isEmpty() ? 0 : from.get(0).degrees()));
    return gradient(Kind.CONIC, frame, ColorStops.upTo(1, stops, repeating), false);
  }

  /** A gradient with no extent has its last colour all over. */
  private static Gradient plain(List<Stop> stops) {
    Stop last = new Stop(0, stops.get(stops.size() - 1).color());
    return new Gradient(Kind.LINEAR, Matrix.IDENTITY, List.of(last), false);
  }

  private Gradient gradient(Kind kind, Matrix inPixels, List<Stop> stops, boolean repeats) {
    return new Gradient(
        kind, Matrix.scaling(1 / width, 1 / height).times(inPixels), stops, repeats);
  }

  private List<Stop> stops(double length) {
    List<String> method =
        Positions.after("in", header).stream()
            .map(value -> value instanceof Value.Word word ? word.text() : "")
            .toList();
    ColorSpace space = method.isEmpty() ? null : ColorSpace.named(method.get(0));
    if (space == null) {
      boolean legacy =
          stopList.stream()
              .map(item -> item.get(0))
              .allMatch(first -> Lengths.isLength(first) || Colors.isLegacy(first));
      space = legacy ? ColorSpace.SRGB : ColorSpace.OKLAB;
    }
    return new ColorStops(space, method.size() > 1 ? method.get(1) : "shorter")
        .parse(stopList, Math.max(length, SHORTEST));
  }

  private boolean has(String keyword) {
    return header.stream().anyMatch(value -> value.is(keyword));
  }
}
