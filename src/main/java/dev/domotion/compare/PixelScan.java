package dev.domotion.compare;

import dev.domotion.image.Box;
import dev.domotion.image.Image;
import java.util.Arrays;

/**
 * One run of the pixel comparison, in three steps of rising cost: equal stretches are skipped, a
 * {@link PixelPrefilter} clears the pixels that are plainly within the threshold, and only the rest
 * get the exact distance and the search for anti-aliasing.
 */
final class PixelScan {

  private final int[] first;
  private final int[] second;
  private final int width;
  private final int height;
  private final double limit;
  private final double threshold;
  private final boolean includeAA;
  private final AntiAliasing antiAliasing;
  private final PixelSet different;
  private final PixelSet antiAliased;

  PixelScan(Image expected, Image actual, double threshold, boolean includeAA) {
    Box shared = expected.bounds().intersection(actual.bounds());
    Box whole = expected.bounds().union(actual.bounds());
    this.first = pixelsIn(shared, expected);
    this.second = pixelsIn(shared, actual);
    this.width = shared.width();
    this.height = shared.height();
    this.limit = Yiq.GREATEST_DISTANCE * threshold * threshold;
    this.threshold = threshold;
    this.includeAA = includeAA;
    this.antiAliasing = new AntiAliasing(first, second, width, height);
    this.different = new PixelSet(whole.width(), whole.height());
    this.antiAliased = new PixelSet(whole.width(), whole.height());
    if (!shared.equals(whole)) {
      different.add(expected.bounds());
      different.add(actual.bounds());
      different.clear(shared);
    }
  }

  void run() {
    Bands.each(height, width, this::scan);
  }

  PixelSet different() {
    return different;
  }

  PixelSet antiAliased() {
    return antiAliased;
  }

  private static int[] pixelsIn(Box box, Image image) {
    return (box.equals(image.bounds()) ? image : image.crop(box)).pixels();
  }

  private void scan(int top, int bottom) {
    int end = bottom * width;
    int from = nextUnequal(top * width, end);
    if (from == end) {
      return;
    }
    PixelPrefilter prefilter = new PixelPrefilter(threshold);
    while (from < end) {
      int count = Math.min(PixelPrefilter.BLOCK, end - from);
      prefilter.load(first, second, from, count);
      for (int i = prefilter.next(0); i >= 0; i = prefilter.next(i + 1)) {
        judge(from + i);
      }
      from = nextUnequal(from + count, end);
    }
  }

  private int nextUnequal(int from, int end) {
    int equal = Arrays.mismatch(first, from, end, second, from, end);
    return equal < 0 ? end : from + equal;
  }

  private void judge(int position) {
    if (Yiq.distance(first[position], second[position], position) > limit) {
      int y = position / width;
      int x = position - y * width;
      (!includeAA && antiAliasing.at(x, y) ? antiAliased : different).add(x, y);
    }
  }
}
