package dev.domotion.internal.support.css;

/** Hue angles, and the two cylinders over sRGB. All coordinates but the hue run from 0 to 1. */
final class Hues {
  private Hues() {}

  /** An angle between 0 and 360 degrees. */
  static double wrap(double degrees) {
    return degrees - 360 * Math.floor(degrees / 360);
  }

  /** The signed turn from one hue to another by {@code shorter}, {@code longer} and so on. */
  static double turn(double from, double to, String method) {
    double turn = wrap(to) - wrap(from);
    double otherWay = turn > 0 ? turn - 360 : turn + 360;
    return switch (method) {
      case "longer" -> Math.abs(turn) < 180 ? otherWay : turn;
      case "increasing" -> turn < 0 ? otherWay : turn;
      case "decreasing" -> turn > 0 ? otherWay : turn;
      default -> Math.abs(turn) > 180 ? otherWay : turn;
    };
  }

  static Vector hslToRgb(Vector hsl) {
    double chroma = hsl.y() * Math.min(hsl.z(), 1 - hsl.z());
    return new Vector(0, 8, 4)
        .map(phase -> (phase + wrap(hsl.x()) / 30) % 12)
        .map(k -> hsl.z() - chroma * Math.max(-1, Math.min(1, Math.min(k - 3, 9 - k))));
  }

  static Vector hwbToRgb(Vector hwb) {
    double grey = hwb.y() + hwb.z();
    return hslToRgb(new Vector(hwb.x(), 1, 0.5))
        .map(pure -> grey >= 1 ? hwb.y() / grey : pure * (1 - grey) + hwb.y());
  }

  static Vector rgbToHsl(Vector rgb) {
    double lightness = (rgb.max() + rgb.min()) / 2;
    double room = Math.min(lightness, 1 - lightness);
    double saturation = Math.abs(room) < 1e-4 ? 0 : (rgb.max() - lightness) / room;
    return new Vector(wrap(hue(rgb) + (saturation < 0 ? 180 : 0)), Math.abs(saturation), lightness);
  }

  static Vector rgbToHwb(Vector rgb) {
    return new Vector(hue(rgb), rgb.min(), 1 - rgb.max());
  }

  private static double hue(Vector rgb) {
    double range = rgb.max() - rgb.min();
    if (range == 0) {
      return 0;
    }
    int top = rgb.x() == rgb.max() ? 0 : rgb.y() == rgb.max() ? 1 : 2;
    double degrees = 120 * top + 60 * (rgb.get((top + 1) % 3) - rgb.get((top + 2) % 3)) / range;
    // Rounding keeps the noise of a conversion from deciding which way round two hues are joined.
    return wrap(Math.rint(degrees * 1e4) / 1e4);
  }
}
