package dev.domotion.internal.verdict.drift;

import dev.domotion.compare.PixelDifference;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.draw.verify.Rasterizer;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import java.util.BitSet;
import java.util.List;

/**
 * The pixels of two screenshots of one size, and the browser that draws their SVGs again.
 *
 * @param scale pixels to a CSS pixel
 */
public record PixelGrid(int width, int height, double scale, Host host) {

  /** The whole picture in CSS pixels. */
  Rect bounds() {
    return new Rect(0, 0, width / scale, height / scale);
  }

  /** The indexes of the pixels that some areas, in CSS pixels, touch. */
  public BitSet mask(List<Rect> areas) {
    BitSet pixels = new BitSet();
    for (Rect area : areas) {
      Rect whole =
          Matrix.scaling(scale, scale)
              .apply(area)
              .intersect(new Rect(0, 0, width, height))
              .enclosing();
      for (int y = (int) whole.y(); y < whole.bottom() && !whole.isEmpty(); y++) {
        int start = y * width + (int) whole.x();
        pixels.set(start, start + (int) whole.width());
      }
    }
    return pixels;
  }

  /** Whether some pixels include all that differ, of those that both pictures have. */
  public boolean holdsAll(BitSet pixels, PixelDifference difference) {
    Box box = difference.bounds().intersection(new Box(0, 0, width, height));
    for (int y = box.y(); y < box.bottom(); y++) {
      for (int x = box.x(); x < box.right(); x++) {
        if (!pixels.get(y * width + x) && difference.differs(x, y)) {
          return false;
        }
      }
    }
    return true;
  }

  Image rasterize(String markup) {
    return Rasterizer.rasterize(host, markup, width, height, 1);
  }

  /** The baseline's screenshot with today's pixels at some indexes. */
  Image merge(Image expected, Image actual, BitSet today) {
    int[] merged = expected.pixels().clone();
    today.stream().forEach(i -> merged[i] = actual.pixels()[i]);
    return Image.wrap(width, height, merged);
  }

  /** The largest difference between two colours in one channel. */
  static int distance(int one, int other) {
    int most = 0;
    for (int shift = 0; shift < Integer.SIZE && one != other; shift += Byte.SIZE) {
      most = Math.max(most, Math.abs((one >>> shift & 255) - (other >>> shift & 255)));
    }
    return most;
  }
}
