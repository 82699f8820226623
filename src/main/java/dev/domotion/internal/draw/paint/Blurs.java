package dev.domotion.internal.draw.paint;

import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;

/** Defines Gaussian blurs. */
final class Blurs {
  /** Below this deviation in device pixels, Skia's blur of a whole picture does nothing. */
  private static final double FAINTEST = 0.8;

  /** How much softer a tiny blur leaves the edge of a square box than that of any other shape. */
  private static final double SQUARE_SOFTNESS = 1.12;

  private Blurs() {}

  /** The value of a {@code filter} attribute that blurs what lies within some bounds. */
  static String filter(Canvas canvas, double sigma, Rect bounds) {
    Element filter =
        Element.of("filter")
            .set("filterUnits", "userSpaceOnUse")
            .at(bounds.outset(3 * sigma + 1).enclosing());
    return define(canvas, filter, sigma, 1);
  }

  /**
   * The same for an element with the bounding box of {@code shape}. The region is relative to it
   * and generously rounded, so that the shadows of similar boxes share one definition.
   */
  static String filterForShape(Canvas canvas, double sigma, RoundRect shape) {
    double dx = margin(sigma, shape.rect().width());
    double dy = margin(sigma, shape.rect().height());
    Element filter = Element.of("filter").at(Rect.between(-dx, -dy, 1 + dx, 1 + dy));
    return define(canvas, filter, sigma, shape.isRounded() ? 1 : SQUARE_SOFTNESS);
  }

  private static double margin(double sigma, double size) {
    double margin = 0.125;
    while (margin * Math.max(size, 0.01) < 3 * sigma + 1) {
      margin *= 2;
    }
    return margin;
  }

  private static String define(Canvas canvas, Element filter, double sigma, double softness) {
    double deviceSigma = sigma * canvas.toDevice().magnification();
    filter.set("color-interpolation-filters", "sRGB");
    filter.add(
        deviceSigma < FAINTEST
            ? convolution(deviceSigma * softness)
            : Element.of("feGaussianBlur").set("stdDeviation", sigma));
    return canvas.defs().url(filter);
  }

  private static Element convolution(double sigma) {
    double side = Math.exp(-0.5 / (sigma * sigma));
    double corner = side * side;
    return Element.of("feConvolveMatrix")
        .set("edgeMode", "none")
        .set(
            "kernelMatrix",
            Numbers.list(corner, side, corner, side, 1, side, corner, side, corner));
  }
}
