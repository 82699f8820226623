package dev.domotion.internal.verdict.drift;

import dev.domotion.image.Image;
import dev.domotion.internal.draw.verify.Channel;
import dev.domotion.internal.draw.verify.Channel.Range;

/** What another rasteriser does to the same shapes: it moves their edges by a pixel at most. */
final class EdgeDrift {
  /** Dithering and the rounding of colours, in levels of a channel. */
  private static final int FLAT_SLACK = 4;

  /** Hinting turns a stem that half covers two pixels into one that wholly covers one. */
  private static final double EDGE_SLACK = 0.6;

  /** An edge must be in both pictures, or a new mark on a flat ground would excuse itself. */
  private static final int FAINTER_EDGE_SLACK = 3;

  /** A quarter, and more for a stem too thin to reach its full colour. */
  private static final double QUARTER_SLACK = 0.45;

  private EdgeDrift() {}

  /**
   * Whether each picture's colour at a pixel is about one that the other has there or beside it.
   *
   * @param inText whether glyphs lie there, which hinting can make more than a pixel taller
   */
  static boolean explains(Image one, Image other, int x, int y, boolean inText) {
    int rows = inText ? 2 : 1;
    // The picture's edge may cut a glyph off where only one of its two drawings reaches in.
    boolean cutOff = inText && (y == 0 || y == one.height() - 1);
    if (cutOff || one.pixel(x, y) == other.pixel(x, y)) {
      return true;
    }
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      Channel a = new Channel(one, shift);
      Channel b = new Channel(other, shift);
      Range first = a.levels(x, y, 1, rows);
      Range second = b.levels(x, y, 1, rows);
      double slack =
          FLAT_SLACK
              + Math.min(
                  EDGE_SLACK * Math.max(first.span(), second.span()),
                  FAINTER_EDGE_SLACK * Math.min(first.span(), second.span()));
      if (second.distanceTo(a.level(x, y)) > slack || first.distanceTo(b.level(x, y)) > slack) {
        return false;
      }
    }
    return true;
  }

  /** Whether two pictures differ at a pixel by no more than an edge that moved a quarter of it. */
  static boolean isQuarterPixel(Image one, Image other, int x, int y) {
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      Channel a = new Channel(one, shift);
      Channel b = new Channel(other, shift);
      int span = Math.max(a.levels(x, y, 1, 1).span(), b.levels(x, y, 1, 1).span());
      if (Math.abs(a.level(x, y) - b.level(x, y)) > FLAT_SLACK + QUARTER_SLACK * span) {
        return false;
      }
    }
    return true;
  }
}
