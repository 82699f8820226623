package dev.domotion.internal.support.codec;

import dev.domotion.error.DomotionException;
import java.util.Locale;

/** Non-premultiplied ARGB pixels in reading order. */
@SuppressWarnings("ArrayRecordComponent") // The array is shared on purpose: it can be a gigabyte.
public record Bitmap(int width, int height, int[] argb) {
  /** A transparent bitmap. */
  public static Bitmap allocate(long width, long height) {
    Limits.checkSize(width, height);
    try {
      return new Bitmap((int) width, (int) height, new int[(int) (width * height)]);
    } catch (OutOfMemoryError e) {
      throw new DomotionException(
          String.format(
              Locale.ROOT,
              "A %d×%d image needs %,d MB, more than the heap has left. Raise it with -Xmx.",
              width,
              height,
              (4 * width * height) >> 20),
          e);
    }
  }

  boolean opaque() {
    int common = -1;
    for (int pixel : argb) {
      common &= pixel;
    }
    return common >>> 24 == 0xff;
  }
}
