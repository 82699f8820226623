package dev.domotion.internal.support.css;

/** A colour in the space that it was written in. A coordinate that is {@code none} is NaN. */
public final class WideColor {
  private final ColorSpace space;
  private final Vector coordinates;
  private final double alpha;

  WideColor(ColorSpace space, Vector coordinates, double alpha) {
    this.space = space;
    this.coordinates = coordinates;
    this.alpha = alpha;
  }

  /** The colour on an sRGB screen. Chromium clips each channel and does no gamut mapping. */
  public Color toColor() {
    Vector rgb =
        space.convert(coordinates.map(WideColor::orZero), ColorSpace.SRGB).map(WideColor::clip);
    return new Color(rgb.x(), rgb.y(), rgb.z(), clip(orZero(alpha)));
  }

  /**
   * A colour on the way to another, with premultiplied alpha (CSS Color 4, "Color Interpolation").
   *
   * @param hueMethod {@code shorter}, {@code longer}, {@code increasing} or {@code decreasing}
   */
  public WideColor mix(WideColor other, double share, ColorSpace through, String hueMethod) {
    Vector from = in(through);
    Vector to = other.in(through);
    double fromAlpha = either(alpha, other.alpha);
    double toAlpha = either(other.alpha, alpha);
    double mixedAlpha = fromAlpha + (toAlpha - fromAlpha) * share;
    double weight = mixedAlpha > 0 ? toAlpha * share / mixedAlpha : toAlpha > fromAlpha ? 1 : 0;
    Vector mixed =
        Vector.indexed(
            i -> {
              double a = either(from.get(i), to.get(i));
              double b = either(to.get(i), from.get(i));
              return i == through.hueIndex()
                  ? a + Hues.turn(a, b, hueMethod) * share
                  : a + (b - a) * weight;
            });
    return new WideColor(through, mixed, mixedAlpha);
  }

  private Vector in(ColorSpace target) {
    if (target == space) {
      return coordinates;
    }
    Vector converted = space.convert(coordinates.map(WideColor::orZero), target);
    return target.isGrey(converted)
        ? Vector.indexed(
            i -> i == target.hueIndex() ? target.hueOfGrey(converted) : converted.get(i))
        : converted;
  }

  private static double either(double value, double fallback) {
    return Double.isNaN(value) ? orZero(fallback) : value;
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }

  private static double clip(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
