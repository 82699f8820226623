package dev.domotion.internal.verdict.drift;

import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Moves each glyph of an old drawing to where today's has the same glyph, if that is within a
 * quarter of a pixel. Glyphs lie on quarters, and versions of Chromium round a tie differently. All
 * else about a glyph, and any larger move, is left to show when the two are drawn.
 */
final class GlyphAlignment {
  private static final double QUARTER = 0.25;
  private static final Pattern NUMBER = Pattern.compile("-?(?:\\d+\\.?\\d*|\\.\\d+)");

  /** An element, and the transform from the units around it to device pixels. */
  private record Placed(Element element, Matrix toDevice) {
    Point origin() {
      return toDevice.apply(
          new Point(Rendition.number(element, "x"), Rendition.number(element, "y")));
    }
  }

  private GlyphAlignment() {}

  /** Changes {@code before}. */
  static void align(Element before, Element after, double scale) {
    Map<List<?>, List<Point>> today = new HashMap<>();
    for (Placed glyph : glyphs(after, scale)) {
      Point origin = glyph.origin();
      today
          .computeIfAbsent(cell(glyph, origin.x(), origin.y()), unused -> new ArrayList<>())
          .add(origin);
    }
    for (Placed glyph : glyphs(before, scale)) {
      Point origin = glyph.origin();
      // An offset within a run is written in whole units, and a run's place to a thousandth.
      double slack =
          Math.min(2 * QUARTER, QUARTER + glyph.toDevice().magnification() + 0.002 * scale);
      Stream.of(-slack, slack)
          .flatMap(
              dx ->
                  Stream.of(-slack, slack).map(dy -> cell(glyph, origin.x() + dx, origin.y() + dy)))
          .flatMap(cell -> today.getOrDefault(cell, List.of()).stream())
          .min(Comparator.comparingDouble(twin -> twin.minus(origin).length()))
          .filter(twin -> twin.minus(origin).length() <= slack)
          .map(glyph.toDevice().inverse()::apply)
          .ifPresent(place -> glyph.element().set("x", place.x()).set("y", place.y()));
    }
  }

  private static List<?> cell(Placed glyph, double x, double y) {
    return List.of(
        String.valueOf(glyph.element().get("href")), (long) Math.floor(x), (long) Math.floor(y));
  }

  private static List<Placed> glyphs(Element root, double scale) {
    List<Placed> glyphs = new ArrayList<>();
    Deque<Placed> pending =
        new ArrayDeque<>(List.of(new Placed(root, Matrix.scaling(scale, scale))));
    while (!pending.isEmpty()) {
      Placed parent = pending.pop();
      String transform = parent.element().attributes().getOrDefault("transform", "");
      Matrix inside = parent.toDevice().times(matrix(transform));
      for (Element child : parent.element().children()) {
        if (isGlyph(child) && transform.startsWith("matrix") && inside.isInvertible()) {
          glyphs.add(new Placed(child, inside));
        } else if (!child.children().isEmpty()) {
          pending.push(new Placed(child, inside));
        }
      }
    }
    return glyphs;
  }

  private static boolean isGlyph(Element element) {
    return element.name().equals("use")
        && Set.of("href", "x", "y", "opacity").containsAll(element.attributes().keySet());
  }

  /** Reads what {@code Numbers.transform} wrote. */
  private static Matrix matrix(String transform) {
    double[] n =
        NUMBER
            .matcher(transform)
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group()))
            .toArray();
    if (transform.startsWith("matrix") && n.length == 6) {
      return new Matrix(n[0], n[1], n[2], n[3], n[4], n[5]);
    }
    return transform.startsWith("translate") && n.length == 2
        ? Matrix.translation(n[0], n[1])
        : Matrix.IDENTITY;
  }
}
