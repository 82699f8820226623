package dev.domotion.internal.support.css;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The colour spaces of CSS Color 4, with the conversions of its section 18. */
public enum ColorSpace {
  SRGB,
  SRGB_LINEAR,
  DISPLAY_P3,
  DISPLAY_P3_LINEAR,
  A98_RGB,
  PROPHOTO_RGB,
  REC2020,
  XYZ_D50,
  XYZ_D65,
  LAB,
  LCH,
  OKLAB,
  OKLCH,
  HSL,
  HWB;

  private static final Vector.Transform SRGB_TO_XYZ =
      Vector.Transform.of(
          0.41239080,
          0.35758434,
          0.18048079,
          0.21263901,
          0.71516868,
          0.07219232,
          0.01933082,
          0.11919478,
          0.95053215);
  private static final Vector.Transform P3_TO_XYZ =
      Vector.Transform.of(
          0.48657095,
          0.26566769,
          0.19821729,
          0.22897456,
          0.69173852,
          0.07928691,
          0,
          0.04511338,
          1.04394437);
  private static final Vector.Transform A98_TO_XYZ =
      Vector.Transform.of(
          0.57666904,
          0.18555824,
          0.18822865,
          0.29734498,
          0.62736357,
          0.07529146,
          0.02703136,
          0.07068885,
          0.99133754);
  private static final Vector.Transform REC2020_TO_XYZ =
      Vector.Transform.of(
          0.63695805,
          0.14461690,
          0.16888098,
          0.26270021,
          0.67799807,
          0.05930172,
          0,
          0.02807269,
          1.06098506);
  private static final Vector.Transform PROPHOTO_TO_D50 =
      Vector.Transform.of(
          0.79776664, 0.13518130, 0.03134773, 0.28807483, 0.71183523, 0.00008994, 0, 0, 0.82510460);
  private static final Vector.Transform D50_TO_XYZ =
      Vector.Transform.of(
          0.95547342,
          -0.02309845,
          0.06325924,
          -0.02836971,
          1.00999540,
          0.02104144,
          0.01231401,
          -0.02050765,
          1.33036593);
  private static final Vector.Transform CONES_TO_XYZ =
      Vector.Transform.of(
          1.22687988,
          -0.55781499,
          0.28139105,
          -0.04057575,
          1.11228680,
          -0.07171106,
          -0.07637294,
          -0.42149333,
          1.58692402);
  private static final Vector.Transform OKLAB_TO_CONES =
      Vector.Transform.of(
          1, 0.39633778, 0.21580376, 1, -0.10556135, -0.06385417, 1, -0.08948418, -1.29148555);
  private static final Vector D50_WHITE = new Vector(0.96429568, 1, 0.82510460);
  private static final double LAB_KNEE = 6.0 / 29;

  /** The space with a CSS name such as {@code display-p3}, or null when there is none. */
  public static @Nullable ColorSpace named(String name) {
    String constant = name.equals("xyz") ? "XYZ_D65" : name.replace('-', '_');
    return Arrays.stream(values())
        .filter(space -> space.name().equalsIgnoreCase(constant))
        .findFirst()
        .orElse(null);
  }

  /** Which coordinate is a hue, or -1 when none is. */
  int hueIndex() {
    return switch (this) {
      case LCH, OKLCH -> 2;
      case HSL, HWB -> 0;
      default -> -1;
    };
  }

  /** Whether a colour is so grey that its hue means nothing. */
  boolean isGrey(Vector c) {
    return switch (this) {
      case LCH -> c.y() < 0.02;
      case OKLCH, HSL -> c.y() < 2e-4;
      case HWB -> c.y() + c.z() > 1 - 2e-4;
      default -> false;
    };
  }

  /**
   * The hue that a converted grey brings to a gradient. It should have none, but Chromium's
   * conversions leave all greys except black a trace of blue; these angles are measured from it.
   */
  double hueOfGrey(Vector grey) {
    return switch (this) {
      case LCH -> grey.x() > 1e-3 ? 248 : Double.NaN;
      case OKLCH -> grey.x() > 1e-3 ? 234 : Double.NaN;
      default -> Double.NaN;
    };
  }

  /** Coordinates of this space in another. Nothing is clipped to a gamut. */
  Vector convert(Vector c, ColorSpace target) {
    return target == this ? c : target.fromXyz(toXyz(c));
  }

  private Vector toXyz(Vector c) {
    return switch (this) {
      case SRGB -> SRGB_TO_XYZ.apply(c.mapOdd(ColorSpace::srgbToLinear));
      case SRGB_LINEAR -> SRGB_TO_XYZ.apply(c);
      case DISPLAY_P3 -> P3_TO_XYZ.apply(c.mapOdd(ColorSpace::srgbToLinear));
      case DISPLAY_P3_LINEAR -> P3_TO_XYZ.apply(c);
      case A98_RGB -> A98_TO_XYZ.apply(c.mapOdd(v -> Math.pow(v, 2.2)));
      case PROPHOTO_RGB -> XYZ_D50.toXyz(PROPHOTO_TO_D50.apply(c.mapOdd(v -> Math.pow(v, 1.8))));
      case REC2020 -> REC2020_TO_XYZ.apply(c.mapOdd(ColorSpace::rec2020ToLinear));
      case XYZ_D50 -> D50_TO_XYZ.apply(c);
      case XYZ_D65 -> c;
      case LAB -> XYZ_D50.toXyz(labToD50(c));
      case LCH -> LAB.toXyz(rectangular(c));
      case OKLAB -> CONES_TO_XYZ.apply(OKLAB_TO_CONES.apply(c).mapOdd(v -> v * v * v));
      case OKLCH -> OKLAB.toXyz(rectangular(c));
      case HSL -> SRGB.toXyz(Hues.hslToRgb(c));
      case HWB -> SRGB.toXyz(Hues.hwbToRgb(c));
    };
  }

  private Vector fromXyz(Vector c) {
    return switch (this) {
      case SRGB -> SRGB_TO_XYZ.undo(c).mapOdd(ColorSpace::linearToSrgb);
      case SRGB_LINEAR -> SRGB_TO_XYZ.undo(c);
      case DISPLAY_P3 -> P3_TO_XYZ.undo(c).mapOdd(ColorSpace::linearToSrgb);
      case DISPLAY_P3_LINEAR -> P3_TO_XYZ.undo(c);
      case A98_RGB -> A98_TO_XYZ.undo(c).mapOdd(v -> Math.pow(v, 1 / 2.2));
      case PROPHOTO_RGB ->
          PROPHOTO_TO_D50.undo(XYZ_D50.fromXyz(c)).mapOdd(v -> Math.pow(v, 1 / 1.8));
      case REC2020 -> REC2020_TO_XYZ.undo(c).mapOdd(ColorSpace::linearToRec2020);
      case XYZ_D50 -> D50_TO_XYZ.undo(c);
      case XYZ_D65 -> c;
      case LAB -> d50ToLab(XYZ_D50.fromXyz(c));
      case LCH -> polar(LAB.fromXyz(c));
      case OKLAB -> OKLAB_TO_CONES.undo(CONES_TO_XYZ.undo(c).mapOdd(Math::cbrt));
      case OKLCH -> polar(OKLAB.fromXyz(c));
      case HSL -> Hues.rgbToHsl(SRGB.fromXyz(c));
      case HWB -> Hues.rgbToHwb(SRGB.fromXyz(c));
    };
  }

  static double srgbToLinear(double v) {
    return v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4);
  }

  private static double linearToSrgb(double v) {
    return v <= 0.0031308 ? v * 12.92 : 1.055 * Math.pow(v, 1 / 2.4) - 0.055;
  }

  private static double rec2020ToLinear(double v) {
    return v < 0.081243 ? v / 4.5 : Math.pow((v + 0.099297) / 1.099297, 1 / 0.45);
  }

  private static double linearToRec2020(double v) {
    return v < 0.018054 ? v * 4.5 : 1.099297 * Math.pow(v, 0.45) - 0.099297;
  }

  private static Vector labToD50(Vector lab) {
    DoubleUnaryOperator expand =
        f -> f > LAB_KNEE ? f * f * f : 3 * LAB_KNEE * LAB_KNEE * (f - 4.0 / 29);
    double fy = (lab.x() + 16) / 116;
    return new Vector(
        D50_WHITE.x() * expand.applyAsDouble(fy + lab.y() / 500),
        expand.applyAsDouble(fy),
        D50_WHITE.z() * expand.applyAsDouble(fy - lab.z() / 200));
  }

  private static Vector d50ToLab(Vector xyz) {
    DoubleUnaryOperator compress =
        v -> Math.cbrt(v) > LAB_KNEE ? Math.cbrt(v) : v / (3 * LAB_KNEE * LAB_KNEE) + 4.0 / 29;
    double fx = compress.applyAsDouble(xyz.x() / D50_WHITE.x());
    double fy = compress.applyAsDouble(xyz.y());
    double fz = compress.applyAsDouble(xyz.z() / D50_WHITE.z());
    return new Vector(116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz));
  }

  private static Vector rectangular(Vector lch) {
    double hue = Math.toRadians(lch.z());
    return new Vector(lch.x(), lch.y() * Math.cos(hue), lch.y() * Math.sin(hue));
  }

  private static Vector polar(Vector lab) {
    double hue = Math.toDegrees(Math.atan2(lab.z(), lab.y()));
    return new Vector(lab.x(), Math.hypot(lab.y(), lab.z()), Hues.wrap(hue));
  }
}
