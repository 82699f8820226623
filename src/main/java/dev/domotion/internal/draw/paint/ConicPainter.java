package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Texture.Stop;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Paints a conic gradient, which SVG lacks, as a fan of wedges in plain colours. */
final class ConicPainter {
  /** The most that the colour changes across one wedge, in levels of 255. */
  private static final double STEP = 3;

  /** The radius of the fan in its definition. Whole numbers are then exact enough. */
  private static final double RADIUS = 9999;

  /** The widest angle between two points of a wedge's rim, in turns. */
  private static final double WIDEST = 1 / 8.0;

  private static final double NARROWEST = 1 / 2880.0;

  /** How far an edge leans at the rim, in pixels: just more than the rasteriser's precision. */
  private static final double NUDGE = 1 / 32.0;

  /** The angle at which such an edge leaves the centre, in radians. */
  private static final double KNEE = 1 / 16.0;

  private ConicPainter() {}

  static Element fill(List<Stop> stops, Matrix toCanvas, RoundRect area, Canvas canvas) {
    double reach =
        area.rect().corners().stream()
            .map(toCanvas.inverse()::apply)
            .mapToDouble(Point::length)
            .max()
            .orElseThrow();
    double scale = (reach + 1) / Math.cos(Math.PI * WIDEST) / RADIUS;
    // In steps, so that boxes of similar size share a fan.
    double nudge = NUDGE / Integer.highestOneBit((int) reach + 1);
    Element fan =
        Element.of("use")
            .set("href", "#" + canvas.defs().define(fan(stops, nudge)))
            .transform(toCanvas.times(Matrix.scaling(scale, scale)));
    return Element.of("g").set("clip-path", ClipPaths.inside(canvas, area)).add(fan);
  }

  // Without anti-aliasing, wedges that share an edge leave no seam and never overlap.
  private static Element fan(List<Stop> stops, double nudge) {
    Map<Color, Outline.Builder> wedges = new LinkedHashMap<>();
    for (int i = 0; i + 1 < stops.size(); i++) {
      Stop from = stops.get(i);
      Stop to = stops.get(i + 1);
      double span = to.offset() - from.offset();
      int count =
          (int)
              Math.min(
                  Math.max(1, Math.ceil(from.distance(to) / STEP)), Math.ceil(span / NARROWEST));
      for (int k = 0; k < count; k++) {
        Color color = from.towards(to, from.offset() + span * (k + 0.5) / count).color();
        Color written = Color.rgb(color.toRgb()).withAlpha(Math.rint(color.alpha() * 1000) / 1000);
        if (written.isVisible()) {
          wedge(
              wedges.computeIfAbsent(written, unused -> Outline.builder()),
              from.offset() + span * k / count,
              from.offset() + span * (k + 1) / count,
              nudge);
        }
      }
    }
    Element fan = Element.of("g").set("shape-rendering", "crispEdges");
    wedges.forEach((color, path) -> fan.add(Element.path(path.build()).fill(color)));
    return fan;
  }

  /**
   * An edge along an axis or a diagonal may run through the centres of pixels. Chromium gives those
   * on an axis to the later wedge, and those on a diagonal to the one nearer the vertical.
   */
  private static int leaning(double turns) {
    long eighths = Math.round(turns * 8);
    if (Math.abs(turns * 8 - eighths) > 1e-6) {
      return 0;
    }
    return eighths % 4 == 1 ? 1 : -1;
  }

  private static void wedge(Outline.Builder path, double from, double to, double nudge) {
    int pieces = (int) Math.max(1, Math.ceil((to - from) / WIDEST - 1e-9));
    path.moveTo(0, 0);
    lean(path, from, nudge);
    for (int i = 0; i <= pieces; i++) {
      double turns = from + (to - from) * i / pieces;
      double angle = 2 * Math.PI * turns + nudge * leaning(turns);
      path.lineTo(Math.rint(RADIUS * Math.sin(angle)), Math.rint(-RADIUS * Math.cos(angle)));
    }
    lean(path, to, nudge);
    path.close();
  }

  /** Takes an edge that leans as far aside near the centre as at the rim. */
  private static void lean(Outline.Builder path, double turns, double nudge) {
    if (leaning(turns) != 0) {
      double angle = 2 * Math.PI * turns + leaning(turns) * KNEE;
      double radius = RADIUS * nudge / KNEE;
      path.lineTo(Math.rint(radius * Math.sin(angle)), Math.rint(-radius * Math.cos(angle)));
    }
  }
}
