package dev.domotion.internal.support.codec.webp;

import dev.domotion.internal.support.codec.Bitmap;

/** The three planes of a lossy picture. The chroma planes have half its width and height. */
record YuvPicture(SamplePlane y, SamplePlane u, SamplePlane v) {
  /** Planes for so many macroblocks. */
  static YuvPicture allocate(int columns, int rows) {
    return new YuvPicture(
        new SamplePlane(columns, rows, 16),
        new SamplePlane(columns, rows, 8),
        new SamplePlane(columns, rows, 8));
  }

  /** Fills a bitmap by BT.601, with the precision and the interpolation that browsers use. */
  void paint(Bitmap bitmap) {
    for (int row = 0, at = 0; row < bitmap.height(); row++) {
      int down = toSecondNearest(row, bitmap.height()) * u.stride;
      for (int x = 0; x < bitmap.width(); x++, at++) {
        int nearest = u.place(x / 2, row / 2);
        int across = toSecondNearest(x, bitmap.width());
        int blueness = interpolate(u, nearest, across, down);
        int redness = interpolate(v, nearest, across, down);
        int luma = times(y.get(y.place(x, row)), 19077);
        int red = narrow(luma + times(redness, 26149) - 14234);
        int green = narrow(luma - times(blueness, 6419) - times(redness, 13320) + 8708);
        int blue = narrow(luma + times(blueness, 33050) - 17685);
        bitmap.argb()[at] = 0xff000000 | (red << 16) | (green << 8) | blue;
      }
    }
  }

  /** The step from a pixel's chroma sample to the next nearest, or 0 at the picture's edge. */
  private static int toSecondNearest(int pixel, int size) {
    return pixel % 2 == 0 ? (pixel == 0 ? 0 : -1) : (pixel == size - 1 ? 0 : 1);
  }

  private static int interpolate(SamplePlane plane, int at, int across, int down) {
    int beside = plane.get(at + across) + plane.get(at + down);
    return (9 * plane.get(at) + 3 * beside + plane.get(at + across + down) + 8) >> 4;
  }

  private static int times(int sample, int factor) {
    return (sample * factor) >> 8;
  }

  private static int narrow(int fixedPoint) {
    return SamplePlane.clamp(fixedPoint >> 6);
  }
}
