package dev.domotion.internal.support.codec.webp;

import dev.domotion.internal.support.codec.Bitmap;

/** One value for each square of a picture. A square's side is 2 to the power of {@code shift}. */
record TileValues(int shift, Bitmap values) {
  /** One tile, of the value 0, that covers any WebP. */
  static final TileValues UNIFORM = new TileValues(14, new Bitmap(1, 1, new int[1]));

  /** How many tiles cover some pixels. */
  static int count(int pixels, int shift) {
    return (pixels + (1 << shift) - 1) >> shift;
  }

  int at(int x, int y) {
    return values.argb()[(y >> shift) * values.width() + (x >> shift)];
  }
}
