package dev.domotion.internal.support.css;

/** An sRGB colour. Each channel runs from 0 to 1 and is not premultiplied. */
public record Color(double red, double green, double blue, double alpha) {
  public static final Color TRANSPARENT = new Color(0, 0, 0, 0);
  public static final Color BLACK = rgb(0x000000);
  public static final Color WHITE = rgb(0xffffff);

  /** The opaque colour 0xRRGGBB. */
  public static Color rgb(int rgb) {
    return new Color((rgb >> 16 & 255) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0, 1);
  }

  public Color withAlpha(double other) {
    return new Color(red, green, blue, other);
  }

  public boolean isVisible() {
    return alpha > 0;
  }

  public boolean isOpaque() {
    return alpha >= 1;
  }

  /** The relative luminance of WCAG 2, from 0 for black to 1 for white. */
  public double luminance() {
    return 0.2126 * ColorSpace.srgbToLinear(red)
        + 0.7152 * ColorSpace.srgbToLinear(green)
        + 0.0722 * ColorSpace.srgbToLinear(blue);
  }

  /** This colour as 0xRRGGBB, clipped to the sRGB gamut. */
  public int toRgb() {
    return level(red) << 16 | level(green) << 8 | level(blue);
  }

  private static int level(double channel) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, channel)));
  }
}
