package dev.domotion.internal.support.codec.view;

import dev.domotion.internal.support.codec.Bitmap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A space given by its primaries and by the exponent of its curve; with none, sRGB's curve. */
record RgbSpace(Primaries primaries, OptionalDouble exponent) implements SampleSpace {
  /** So many steps of linear light are finer than sRGB's darkest. */
  private static final int STEPS = 1 << 16;

  /** The space that has these numbers in H.273, with the curves that Chromium takes them for. */
  static Optional<SampleSpace> numbered(int primaries, int transfer) {
    if (primaries == 1 && transfer == 13) {
      return Optional.of(SRGB);
    }
    OptionalDouble exponent =
        switch (transfer) {
          case 1, 6, 14, 15 -> OptionalDouble.of(2.4);
          case 4 -> OptionalDouble.of(2.2);
          case 5 -> OptionalDouble.of(2.8);
          case 8 -> OptionalDouble.of(1);
          default -> OptionalDouble.empty();
        };
    return Primaries.numbered(primaries)
        .filter(any -> exponent.isPresent() || transfer == 13)
        .map(known -> new RgbSpace(known, exponent));
  }

  @Override
  public Bitmap toSrgb(Bitmap stored, Consumer<String> warnings) {
    double[] light = IntStream.range(0, 256).mapToDouble(sample -> light(sample / 255.0)).toArray();
    int[] samples = IntStream.rangeClosed(0, STEPS).map(RgbSpace::sample).toArray();
    double[] matrix = primaries.toSrgb();
    Bitmap shown = Bitmap.allocate(stored.width(), stored.height());
    for (int at = 0; at < shown.argb().length; at++) {
      int pixel = stored.argb()[at];
      int converted = pixel >>> 24;
      for (int row = 0; row < 9; row += 3) {
        double sum =
            matrix[row] * light[(pixel >> 16) & 0xff]
                + matrix[row + 1] * light[(pixel >> 8) & 0xff]
                + matrix[row + 2] * light[pixel & 0xff];
        converted = (converted << 8) | samples[(int) (Math.max(0, Math.min(1, sum)) * STEPS + 0.5)];
      }
      shown.argb()[at] = converted;
    }
    return shown;
  }

  @Override
  public boolean mayBeWider() {
    return !primaries.equals(Primaries.SRGB);
  }

  private double light(double sample) {
    if (exponent.isPresent()) {
      return StrictMath.pow(sample, exponent.getAsDouble());
    }
    return sample <= 0.04045 ? sample / 12.92 : StrictMath.pow((sample + 0.055) / 1.055, 2.4);
  }

  /** IEC 61966-2-1. */
  private static int sample(int step) {
    double light = (double) step / STEPS;
    double sample =
        light <= 0.0031308 ? 12.92 * light : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055;
    return (int) Math.round(255 * sample);
  }
}
