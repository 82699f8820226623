package dev.domotion.internal.verdict.drift;

import dev.domotion.image.Image;
import dev.domotion.internal.draw.verify.Channel;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds areas whose every pixel has changed. No rasteriser does that to the same page, so such an
 * area fails whatever the proofs say: the browser paints something else, or the cause is one that
 * they do not cover.
 */
final class SolidChange {
  /** The side of the smallest area, in CSS pixels. A moved edge or a bolder stem is thinner. */
  private static final int SIDE = 10;

  /** More than dithering and blurs differ by, in levels of a channel. */
  private static final int LEVELS = 12;

  private SolidChange() {}

  /** The pixels of such areas, apart from the areas that are known to differ already. */
  static BitSet find(Image expected, Image actual, PixelGrid grid, BitSet known) {
    int side = (int) Math.ceil(SIDE * grid.scale());
    int width = grid.width();
    BitSet solid = new BitSet();
    // For each column, how many changed pixels end at this row.
    int[] heights = new int[width];
    for (int y = 0; y < grid.height(); y++) {
      int run = 0;
      for (int x = 0; x < width; x++) {
        int at = y * width + x;
        boolean changed =
            Channel.distance(expected.pixels()[at], actual.pixels()[at]) > LEVELS && !known.get(at);
        heights[x] = changed ? heights[x] + 1 : 0;
        run = heights[x] >= side && isFlat(expected, actual, at, side) ? run + 1 : 0;
        for (int row = 0; row < side && run >= side; row++) {
          solid.set(at - row * width - side + 1, at - row * width + 1);
        }
      }
    }
    return solid;
  }

  /** Whether either picture has one colour in the column above a pixel, as hinted text has not. */
  private static boolean isFlat(Image expected, Image actual, int at, int side) {
    return Stream.of(expected, actual)
        .anyMatch(
            image ->
                IntStream.range(1, side)
                    .allMatch(
                        row ->
                            Channel.distance(
                                    image.pixels()[at], image.pixels()[at - row * image.width()])
                                <= LEVELS));
  }
}
