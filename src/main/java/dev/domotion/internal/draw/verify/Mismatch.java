package dev.domotion.internal.draw.verify;

import dev.domotion.image.Image;
import dev.domotion.internal.support.geom.Rect;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Decides which pixels of a drawing are wrong. Two rasterisers shade an edge differently, so what
 * is allowed at a pixel grows with the contrast that both pictures have around it. Where either is
 * flat, only rounding is allowed: a lost faint shadow is wrong.
 */
final class Mismatch {
  /** Levels of a channel that rounding, dithering and blurs differ by. */
  private static final int ROUNDING = 4;

  /** The share of the contrast that one pixel of an edge may differ by. */
  private static final double PIXEL = 0.65;

  /** The same for the mean of 3 by 3 pixels. An edge that is one pixel off gives a third. */
  private static final double MEAN = 0.22;

  /** The same for hinted glyphs, against the best of the means one pixel away. */
  private static final double HINTED_MEAN = 0.2;

  private Mismatch() {}

  /**
   * The wrong pixels of two pictures of one size, by their index.
   *
   * @param hinted whether the browser bends glyphs to the pixel grid; asked only if that matters
   */
  static BitSet find(Image expected, Image actual, List<Rect> textAreas, BooleanSupplier hinted) {
    List<Channel> a = channels(expected);
    List<Channel> b = channels(actual);
    int width = expected.width();
    BitSet wrong = new BitSet();
    for (int at = 0; at < expected.pixels().length; at++) {
      if (expected.pixels()[at] != actual.pixels()[at]) {
        for (int i = 0; i < a.size() && !wrong.get(at); i++) {
          wrong.set(at, differs(a.get(i), b.get(i), at % width, at / width));
        }
      }
    }
    BitSet inText = pixelsOf(textAreas, expected);
    inText.and(wrong);
    if (!inText.isEmpty() && hinted.getAsBoolean()) {
      inText.stream()
          .filter(
              at ->
                  IntStream.range(0, a.size())
                      .allMatch(i -> isHinting(a.get(i), b.get(i), at % width, at / width)))
          .forEach(wrong::clear);
    }
    return wrong;
  }

  private static boolean differs(Channel a, Channel b, int x, int y) {
    int difference = Math.abs(a.level(x, y) - b.level(x, y));
    if (difference <= ROUNDING) {
      return false;
    }
    int contrast = Math.min(a.levels(x, y, 1).span(), b.levels(x, y, 1).span());
    return difference > ROUNDING + PIXEL * contrast
        || Math.abs(a.mean(x, y) - b.mean(x, y)) > ROUNDING + MEAN * contrast;
  }

  // Hinting moves a stroke by up to a pixel and sharpens it, but about as much ink stays nearby.
  private static boolean isHinting(Channel a, Channel b, int x, int y) {
    int spanA = a.levels(x, y, 3).span();
    int spanB = b.levels(x, y, 3).span();
    int contrast = Math.min(Math.max(spanA, spanB), 3 * Math.min(spanA, spanB));
    int distance =
        Math.max(a.means(x, y).distanceTo(b.mean(x, y)), b.means(x, y).distanceTo(a.mean(x, y)));
    return Math.abs(a.level(x, y) - b.level(x, y)) <= ROUNDING + contrast
        && distance <= ROUNDING + HINTED_MEAN * contrast;
  }

  private static List<Channel> channels(Image image) {
    return IntStream.of(8, 16, 0, 24).mapToObj(shift -> new Channel(image, shift)).toList();
  }

  private static BitSet pixelsOf(List<Rect> areas, Image image) {
    BitSet pixels = new BitSet();
    for (Rect area : areas) {
      Rect box = area.enclosing().intersect(new Rect(0, 0, image.width(), image.height()));
      for (int y = (int) box.y(); y < box.bottom() && !box.isEmpty(); y++) {
        pixels.set(y * image.width() + (int) box.x(), y * image.width() + (int) box.right());
      }
    }
    return pixels;
  }
}
