package dev.domotion.internal.support.codec;

import java.awt.image.Raster;

/**
 * The colours of a CMYK or YCCK JPEG, as Chromium works them out: 255 is no ink, as in Adobe's
 * files, whether or not the file has Adobe's marker.
 */
final class Inks {
  private Inks() {}

  static Bitmap toRgb(Raster samples, boolean ycck) {
    Bitmap bitmap = Bitmap.allocate(samples.getWidth(), samples.getHeight());
    int[] row = new int[4 * bitmap.width()];
    for (int y = 0, at = 0; y < bitmap.height(); y++) {
      samples.getPixels(0, y, bitmap.width(), 1, row);
      for (int i = 0; i < row.length; i += 4, at++) {
        if (ycck) {
          toCmy(row, i);
        }
        int pixel = 0xff;
        for (int ink = 0; ink < 3; ink++) {
          pixel = (pixel << 8) | (row[i + ink] * row[i + 3] / 255);
        }
        bitmap.argb()[at] = pixel;
      }
    }
    return bitmap;
  }

  /** T.871, section 7. */
  private static void toCmy(int[] row, int at) {
    int luma = row[at];
    int blueness = row[at + 1] - 128;
    int redness = row[at + 2] - 128;
    row[at] = inverse(luma + 1.402 * redness);
    row[at + 1] = inverse(luma - 0.344136 * blueness - 0.714136 * redness);
    row[at + 2] = inverse(luma + 1.772 * blueness);
  }

  private static int inverse(double sample) {
    return 255 - Math.max(0, Math.min(255, (int) Math.round(sample)));
  }
}
