package dev.domotion.compare;

import dev.domotion.image.Image;
import java.util.Arrays;

/**
 * The brightness of two pictures of one size, from 0 to 255, which is all that the metrics see. It
 * is handed out in pieces of rows, so that a large pair needs no second copy in memory.
 */
abstract sealed class Grey {
  private static final double RED = 0.298936;
  private static final double GREEN = 0.587043;
  private static final double BLUE = 0.114021;

  final int width;
  final int height;

  private Grey(int width, int height) {
    this.width = width;
    this.height = height;
  }

  static Grey of(Image expected, Image actual) {
    if (!expected.bounds().equals(actual.bounds())) {
      throw new IllegalArgumentException(
          "A score needs two pictures of one size, but " + Verdicts.sizes(expected, actual));
    }
    if (expected.bounds().isEmpty()) {
      throw new IllegalArgumentException("A score needs pictures that have pixels");
    }
    return new OfPixels(expected, actual);
  }

  /** Whether the pictures are known to be equal in {@code length} pixels from (x, y) on. */
  abstract boolean same(int x, int y, int length);

  /** Reads {@code length} pixels from (x, y) on into the start of two arrays. */
  abstract void read(int x, int y, int length, double[] first, double[] second);

  /**
   * The pair at a fraction of its size: each pixel is the mean of a square of {@code factor} pixels
   * a side, which starts {@code lead} pixels before the pixel's own place.
   */
  Grey shrink(int factor, int lead) {
    Stored small = new Stored(Math.max(1, width / factor), Math.max(1, height / factor));
    Bands.each(
        small.height,
        (long) width * factor,
        (top, bottom) -> shrink(factor, lead, small, top, bottom));
    return small;
  }

  /** The pair with a mirrored margin, so that a window of {@code size} fits on every pixel. */
  Grey padded(int size) {
    return new Padded(this, size / 2, size - 1);
  }

  /** Reflects a place that lies outside 0 to {@code size} at the outermost pixel. */
  private static int mirror(int place, int size) {
    int reflected = place < 0 ? -place : place >= size ? 2 * size - place - 2 : place;
    return Math.max(0, Math.min(size - 1, reflected));
  }

  private void shrink(int factor, int lead, Stored small, int top, int bottom) {
    double[] first = new double[width];
    double[] second = new double[width];
    double[] firstSums = new double[width];
    double[] secondSums = new double[width];
    for (int y = top; y < bottom; y++) {
      Arrays.fill(firstSums, 0);
      Arrays.fill(secondSums, 0);
      for (int row = 0; row < factor; row++) {
        read(0, mirror(y * factor - lead + row, height), width, first, second);
        Rows.add(first, firstSums, width);
        Rows.add(second, secondSums, width);
      }
      for (int x = 0; x < small.width; x++) {
        small.first[y * small.width + x] = mean(firstSums, x * factor - lead, factor);
        small.second[y * small.width + x] = mean(secondSums, x * factor - lead, factor);
      }
    }
  }

  private static float mean(double[] columnSums, int left, int factor) {
    double sum = 0;
    for (int x = left; x < left + factor; x++) {
      sum += columnSums[mirror(x, columnSums.length)];
    }
    return (float) (sum / (factor * factor));
  }

  /** Two arrays, each with one row after another. */
  private abstract static sealed class InArrays extends Grey {
    InArrays(int width, int height) {
      super(width, height);
    }

    abstract boolean same(int from, int to);

    @Override
    final boolean same(int x, int y, int length) {
      return same(y * width + x, y * width + x + length);
    }
  }

  private static final class OfPixels extends InArrays {
    private final int[] first;
    private final int[] second;

    OfPixels(Image expected, Image actual) {
      super(expected.width(), expected.height());
      first = expected.pixels();
      second = actual.pixels();
    }

    @Override
    boolean same(int from, int to) {
      return Arrays.equals(first, from, to, second, from, to);
    }

    @Override
    void read(int x, int y, int length, double[] firstGreys, double[] secondGreys) {
      convert(first, y * width + x, length, firstGreys);
      convert(second, y * width + x, length, secondGreys);
    }

    private static void convert(int[] pixels, int from, int length, double[] greys) {
      int last = 0;
      double grey = 255;
      for (int i = 0; i < length; i++) {
        int pixel = pixels[from + i];
        if (pixel != last) {
          last = pixel;
          grey = onWhite(pixel);
        }
        greys[i] = grey;
      }
    }

    private static double onWhite(int pixel) {
      double grey =
          RED * ((pixel >> 16) & 0xff) + GREEN * ((pixel >> 8) & 0xff) + BLUE * (pixel & 0xff);
      int alpha = pixel >>> 24;
      return alpha == 0xff ? grey : 255 + (grey - 255) * alpha / 255;
    }
  }

  private static final class Stored extends InArrays {
    private final float[] first;
    private final float[] second;

    Stored(int width, int height) {
      super(width, height);
      first = new float[width * height];
      second = new float[width * height];
    }

    @Override
    boolean same(int from, int to) {
      return Arrays.equals(first, from, to, second, from, to);
    }

    @Override
    void read(int x, int y, int length, double[] firstGreys, double[] secondGreys) {
      for (int i = 0; i < length; i++) {
        firstGreys[i] = first[y * width + x + i];
        secondGreys[i] = second[y * width + x + i];
      }
    }
  }

  /** Pieces must be at least a window long, so that they hold the pixels that they mirror. */
  private static final class Padded extends Grey {
    private final Grey inner;
    private final int lead;

    Padded(Grey inner, int lead, int margins) {
      super(inner.width + margins, inner.height + margins);
      this.inner = inner;
      this.lead = lead;
    }

    @Override
    boolean same(int x, int y, int length) {
      int from = Math.max(0, x - lead);
      int to = Math.min(inner.width, x - lead + length);
      return inner.same(from, mirror(y - lead, inner.height), to - from);
    }

    @Override
    void read(int x, int y, int length, double[] firstGreys, double[] secondGreys) {
      int from = Math.max(0, x - lead);
      int to = Math.min(inner.width, x - lead + length);
      inner.read(from, mirror(y - lead, inner.height), to - from, firstGreys, secondGreys);
      spread(firstGreys, x - lead, from, to, length);
      spread(secondGreys, x - lead, from, to, length);
    }

    private void spread(double[] greys, int left, int from, int to, int length) {
      System.arraycopy(greys, 0, greys, from - left, to - from);
      for (int i = 0; i < from - left; i++) {
        greys[i] = greys[mirror(left + i, inner.width) - left];
      }
      for (int i = to - left; i < length; i++) {
        greys[i] = greys[mirror(left + i, inner.width) - left];
      }
    }
  }
}
