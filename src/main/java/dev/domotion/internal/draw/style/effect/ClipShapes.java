package dev.domotion.internal.draw.style.effect;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Parses the basic shapes and boxes of {@code clip-path}. */
public final class ClipShapes {
  private ClipShapes() {}

  /** The content inside an element's clip path; itself when there is none. */
  static Node apply(DomNode node, BoxModel box, Node content, Surroundings around) {
    if (!node.style().has("clip-path")) {
      return content;
    }
    List<Value> parts = node.style().components("clip-path");
    String edge =
        parts.get(parts.size() - 1) instanceof Value.Word word ? word.text() : "border-box";
    Group group = Group.around(content);
    if (!(parts.get(0) instanceof Value.Call call)) {
      return new ClipGroup(box.shape(edge).withRect(box.box(edge)), group);
    }
    if (call.url() != null) {
      return Objects.requireNonNullElse(
          Effects.referredTo(call, node, box, content, around), content);
    }
    Rect reference = box.box(edge);
    List<List<Value>> arguments = call.arguments();
    List<Value> first = arguments.isEmpty() ? List.of() : arguments.get(0);
    boolean evenOdd = first.stream().anyMatch(value -> value.is("evenodd"));
    Outline path =
        switch (call.name()) {
          case "inset" -> inset(first, reference).outline();
          case "circle", "ellipse" ->
              ellipse(call.name().equals("circle"), first, reference).outline();
          case "polygon" -> polygon(arguments, reference);
          case "path" -> PathCommands.path(arguments, reference);
          case "shape" -> PathCommands.shape(arguments, reference);
          default -> null;
        };
    return path == null ? content : new Effect.PathClip(path, evenOdd, path.bounds(), group);
  }

  public static RoundRect inset(List<Value> argument, Rect box) {
    List<Value> offsets = Positions.before(argument, "round");
    Rect rect =
        box.inset(
            Side.insets(
                side ->
                    Lengths.resolve(
                        Positions.ofFour(offsets, side.index()),
                        side.isHorizontal() ? box.height() : box.width())));
    List<Value> across = Positions.after("round", argument, "/");
    if (across.isEmpty()) {
      return RoundRect.of(rect);
    }
    List<Value> given = Positions.after("/", argument);
    List<Value> down = given.isEmpty() ? across : given;
    List<Point> radii =
        IntStream.range(0, 4)
            .mapToObj(
                corner ->
                    new Point(
                        Lengths.resolve(Positions.ofFour(across, corner), box.width()),
                        Lengths.resolve(Positions.ofFour(down, corner), box.height())))
            .toList();
    return RoundRect.of(rect, radii);
  }

  static RoundRect ellipse(boolean circle, List<Value> argument, Rect box) {
    Point center = Positions.resolve(Positions.after("at", argument), box.width(), box.height());
    List<Value> radii = new ArrayList<>(Positions.before(argument, "at"));
    radii.addAll(Collections.nCopies(2, new Value.Word("closest-side")));
    double right = box.width() - center.x();
    double bottom = box.height() - center.y();
    double rx;
    double ry;
    if (circle) {
      double diagonal = Math.hypot(box.width(), box.height()) / Math.sqrt(2);
      rx = radius(radii.get(0), diagonal, center.x(), right, center.y(), bottom);
      ry = rx;
    } else {
      rx = radius(radii.get(0), box.width(), center.x(), right);
      ry = radius(radii.get(1), box.height(), center.y(), bottom);
    }
    Point radius = new Point(rx, ry);
    Rect rect = new Rect(box.x() + center.x() - rx, box.y() + center.y() - ry, 2 * rx, 2 * ry);
    return new RoundRect(rect, radius, radius, radius, radius);
  }

  private static double radius(Value value, double whole, double... toSides) {
    if (Lengths.isLength(value)) {
      return Lengths.resolve(value, whole);
    }
    DoubleSummaryStatistics distances = Arrays.stream(toSides).map(Math::abs).summaryStatistics();
    return value.is("farthest-side") ? distances.getMax() : distances.getMin();
  }

  private static Outline polygon(List<List<Value>> arguments, Rect box) {
    List<Point> points =
        arguments.stream()
            .filter(point -> Lengths.isLength(point.get(0)))
            .map(point -> box.origin().plus(Positions.resolve(point, box.width(), box.height())))
            .toList();
    List<Value> round = Positions.after("round", arguments.get(0));
    return round.isEmpty() ? Outline.polygon(points) : rounded(points, round.get(0).number());
  }

  /** A polygon whose corners are arcs, each taking at most half of a side. */
  private static Outline rounded(List<Point> points, double radius) {
    Outline.Builder path = Outline.builder();
    for (int i = 0; i < points.size(); i++) {
      Point corner = points.get(i);
      Point back = points.get(Math.floorMod(i - 1, points.size())).minus(corner);
      Point ahead = points.get((i + 1) % points.size()).minus(corner);
      double cross = ahead.x() * back.y() - ahead.y() * back.x();
      double slope =
          Math.tan(Math.atan2(Math.abs(cross), back.x() * ahead.x() + back.y() * ahead.y()) / 2);
      double reach =
          cross == 0 ? 0 : Math.min(radius / slope, Math.min(back.length(), ahead.length()) / 2);
      Point from = corner.plus(shortened(back, reach));
      Point to = corner.plus(shortened(ahead, reach));
      path.add(i == 0 ? new Outline.Move(from) : new Outline.Line(from));
      path.arcTo(reach * slope, reach * slope, false, cross > 0, to.x(), to.y());
    }
    return path.close().build();
  }

  private static Point shortened(Point step, double length) {
    double factor = length == 0 ? 0 : length / step.length();
    return new Point(step.x() * factor, step.y() * factor);
  }
}
