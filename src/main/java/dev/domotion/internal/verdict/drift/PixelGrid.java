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
    return Rasterizer.inPixelsOf(host, markup, width, height, scale);
  }

  /** The baseline's screenshot with today's pixels at some indexes. */
  Image merge(Image expected, Image actual, BitSet today) {
    int[] merged = expected.pixels().clone();
    today.stream().forEach(i -> merged[i] = actual.pixels()[i]);
    return Image.wrap(width, height, merged);
  }
}
