package dev.domotion.internal.draw.verify;

import dev.domotion.image.Image;

/** One channel of a picture, read with clamped coordinates. */
public record Channel(Image image, int shift) {
  /** The lowest and the highest of some levels. */
  public record Range(int low, int high) {
    public int span() {
      return high - low;
    }

    public int distanceTo(int level) {
      return Math.max(low - level, level - high);
    }
  }

  /** The level of a pixel. Colours are weighed by their alpha, so invisible ones do not count. */
  public int level(int x, int y) {
    int column = Math.max(0, Math.min(image.width() - 1, x));
    int row = Math.max(0, Math.min(image.height() - 1, y));
    int argb = image.pixels()[row * image.width() + column];
    int level = argb >>> shift & 255;
    int alpha = argb >>> 24;
    return shift == 24 || alpha == 255 ? level : level * alpha / 255;
  }

  /** The mean level of a pixel and its eight neighbours. */
  int mean(int x, int y) {
    int sum = 0;
    for (int i = 0; i < 9; i++) {
      sum += level(x - 1 + i % 3, y - 1 + i / 3);
    }
    return sum / 9;
  }

  /** The range of the levels within some distance of a pixel. */
  public Range levels(int x, int y, int radius) {
    return levels(x, y, radius, radius);
  }

  /** The range of the levels within some columns and rows of a pixel. */
  public Range levels(int x, int y, int columns, int rows) {
    return range(x, y, columns, rows, false);
  }

  /** The range of the means at a pixel and its eight neighbours. */
  Range means(int x, int y) {
    return range(x, y, 1, 1, true);
  }

  private Range range(int x, int y, int columns, int rows, boolean ofMeans) {
    int low = 255;
    int high = 0;
    for (int row = y - rows; row <= y + rows; row++) {
      for (int column = x - columns; column <= x + columns; column++) {
        int level = ofMeans ? mean(column, row) : level(column, row);
        low = Math.min(low, level);
        high = Math.max(high, level);
      }
    }
    return new Range(low, high);
  }

  /** The largest difference between two colours in one channel. */
  public static int distance(int one, int other) {
    int most = 0;
    for (int shift = 0; shift < Integer.SIZE && one != other; shift += Byte.SIZE) {
      most = Math.max(most, Math.abs((one >>> shift & 255) - (other >>> shift & 255)));
    }
    return most;
  }
}
