package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Texture.Gradient;
import dev.domotion.internal.draw.scene.Texture.Kind;
import dev.domotion.internal.draw.scene.Texture.Stop;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/** Paints gradients. */
final class GradientPainter {
  private static final int DECIMALS = 5;

  /** The rings of a repeating gradient multiply the error in its radius. */
  private static final int RADIAL_DECIMALS = 7;

  /** Enough for a float to survive being written. */
  private static final int EXACT_DECIMALS = 9;

  private GradientPainter() {}

  /** An element that fills an area with a gradient whose tile lies at {@code placement}. */
  static Element fill(Gradient gradient, Rect placement, RoundRect area, Canvas canvas) {
    Stop first = gradient.stops().get(0);
    if (gradient.stops().stream().allMatch(stop -> stop.distance(first) < 0.01)) {
      return Element.shape(area).fill(first.color());
    }
    Matrix toCanvas = Matrix.fromUnitSquare(placement).times(gradient.frame());
    if (gradient.kind() == Kind.CONIC) {
      return ConicPainter.fill(gradient.stops(), toCanvas, area, canvas);
    }
    Element server =
        server(gradient, placement, Matrix.fromUnitSquare(area.rect()).inverse().times(toCanvas));
    if (gradient.repeating()) {
      server.set("spreadMethod", "repeat");
    }
    int decimals = hasSharpEdge(gradient) ? EXACT_DECIMALS : DECIMALS;
    for (Stop stop : gradient.stops()) {
      server.add(
          Element.of("stop")
              .set("offset", Numbers.format(stop.offset(), decimals))
              .color("stop-color", "stop-opacity", stop.color()));
    }
    return Element.shape(area).set("fill", canvas.defs().url(server));
  }

  /**
   * In the units of the filled box, equal boxes share a definition wherever they lie. A sharp edge
   * may run through the centres of pixels, though, and only Chromium's own numbers, in pixels from
   * the tile's corner, put those on the same side of it.
   */
  private static Element server(Gradient gradient, Rect placement, Matrix inBoxUnits) {
    if (gradient.kind() == Kind.RADIAL) {
      return radial(inBoxUnits);
    }
    if (!hasSharpEdge(gradient)) {
      return linear(inBoxUnits);
    }
    Element server =
        linear(Matrix.scaling(placement.width(), placement.height()).times(gradient.frame()))
            .set("gradientUnits", "userSpaceOnUse");
    Matrix corner = Matrix.translation(placement.x(), placement.y());
    return corner.isIdentity()
        ? server
        : server.set("gradientTransform", Numbers.transform(corner));
  }

  private static boolean hasSharpEdge(Gradient gradient) {
    List<Stop> stops = gradient.stops();
    return gradient.repeating()
        || IntStream.range(1, stops.size())
            .anyMatch(i -> stops.get(i).offset() == stops.get(i - 1).offset());
  }

  // SVG's lines of equal colour are square to the gradient's vector, which a stretched frame's are
  // not. So the vector is the one along which the frame's x grows fastest.
  private static Element linear(Matrix frame) {
    Matrix back = frame.inverse();
    double steepness = back.a() * back.a() + back.c() * back.c();
    return Element.of("linearGradient")
        .set("x1", Numbers.format(frame.e(), DECIMALS))
        .set("y1", Numbers.format(frame.f(), DECIMALS))
        .set("x2", Numbers.format(frame.e() + back.a() / steepness, DECIMALS))
        .set("y2", Numbers.format(frame.f() + back.c() / steepness, DECIMALS));
  }

  private static Element radial(Matrix frame) {
    double squash = frame.d() / frame.a();
    Element radial =
        Element.of("radialGradient")
            .set("cx", Numbers.format(frame.e(), RADIAL_DECIMALS))
            .set("cy", Numbers.format(frame.f() / squash, RADIAL_DECIMALS))
            .set("r", Numbers.format(frame.a(), RADIAL_DECIMALS));
    return Math.abs(squash - 1) < 1e-6
        ? radial
        : radial.set("gradientTransform", Numbers.transform(Matrix.scaling(1, squash)));
  }
}
