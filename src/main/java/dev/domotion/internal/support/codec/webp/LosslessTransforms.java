package dev.domotion.internal.support.codec.webp;

import static dev.domotion.internal.support.codec.Channels.add;
import static dev.domotion.internal.support.codec.Channels.average;

import dev.domotion.internal.support.codec.Bitmap;
import java.util.Arrays;

/** Undoes the four transforms of a lossless stream (RFC 9649, section 3.5). */
final class LosslessTransforms {
  private static final int BLACK = 0xff000000;

  private LosslessTransforms() {}

  static Bitmap addGreen(Bitmap bitmap) {
    int[] argb = bitmap.argb();
    Arrays.setAll(argb, at -> add(argb[at], channel(argb[at], 8) * 0x010001));
    return bitmap;
  }

  static Bitmap correlate(Bitmap bitmap, TileValues factors) {
    int[] argb = bitmap.argb();
    for (int y = 0, at = 0; y < bitmap.height(); y++) {
      for (int x = 0; x < bitmap.width(); x++, at++) {
        int factor = factors.at(x, y);
        int green = argb[at] >> 8;
        int red = (argb[at] >> 16) + product(factor, green);
        int blue = argb[at] + product(factor >> 8, green) + product(factor >> 16, red);
        argb[at] = (argb[at] & 0xff00ff00) | ((red & 0xff) << 16) | (blue & 0xff);
      }
    }
    return bitmap;
  }

  /** How many indices share a pixel, as a power of 2. */
  static int packing(int colours) {
    return colours <= 2 ? 3 : colours <= 4 ? 2 : colours <= 16 ? 1 : 0;
  }

  /** Replaces indices by the colours of a palette, each of which is a step from the last. */
  static Bitmap lookUp(Bitmap packed, int[] steps, int width) {
    int[] palette = Arrays.copyOf(steps, 256);
    for (int i = 1; i < steps.length; i++) {
      palette[i] = add(palette[i], palette[i - 1]);
    }
    int packing = packing(steps.length);
    int depth = 8 >> packing;
    Bitmap bitmap = Bitmap.allocate(width, packed.height());
    for (int y = 0, at = 0; y < packed.height(); y++) {
      for (int x = 0; x < width; x++, at++) {
        int indices = channel(packed.argb()[y * packed.width() + (x >> packing)], 8);
        bitmap.argb()[at] = palette[(indices >> (x * depth % 8)) & ((1 << depth) - 1)];
      }
    }
    return bitmap;
  }

  static Bitmap addPredictions(Bitmap bitmap, TileValues modes) {
    int[] argb = bitmap.argb();
    int width = bitmap.width();
    for (int y = 0, at = 0; y < bitmap.height(); y++) {
      argb[at] = add(argb[at], y == 0 ? BLACK : argb[at - width]);
      at++;
      for (int x = 1; x < width; x++, at++) {
        int prediction = y == 0 ? argb[at - 1] : predict(modes.at(x, y), argb, at, width);
        argb[at] = add(argb[at], prediction);
      }
    }
    return bitmap;
  }

  private static int predict(int tile, int[] argb, int at, int width) {
    int left = argb[at - 1];
    int up = argb[at - width];
    int upLeft = argb[at - width - 1];
    int upRight = argb[at - width + 1];
    return switch ((tile >> 8) & 15) {
      case 1 -> left;
      case 2 -> up;
      case 3 -> upRight;
      case 4 -> upLeft;
      case 5 -> average(average(left, upRight), up);
      case 6 -> average(left, upLeft);
      case 7 -> average(left, up);
      case 8 -> average(upLeft, up);
      case 9 -> average(up, upRight);
      case 10 -> average(average(left, upLeft), average(up, upRight));
      case 11 -> gap(up, upLeft) < gap(left, upLeft) ? left : up;
      case 12 -> extrapolate(left, up, upLeft, 1);
      case 13 -> extrapolate(average(left, up), average(left, up), upLeft, 2);
      default -> BLACK;
    };
  }

  private static int gap(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      sum += Math.abs(channel(a, shift) - channel(b, shift));
    }
    return sum;
  }

  /** In each channel, base + (to − from) ÷ divisor. */
  private static int extrapolate(int base, int to, int from, int divisor) {
    int pixel = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int step = (channel(to, shift) - channel(from, shift)) / divisor;
      pixel |= SamplePlane.clamp(channel(base, shift) + step) << shift;
    }
    return pixel;
  }

  private static int product(int factor, int value) {
    return ((byte) factor * (byte) value) >> 5;
  }

  private static int channel(int pixel, int shift) {
    return (pixel >> shift) & 0xff;
  }
}
