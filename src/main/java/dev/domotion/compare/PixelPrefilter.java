package dev.domotion.compare;

import java.util.Arrays;

/**
 * Picks out of a block of pixels those that may be beyond the threshold. It works on all four
 * channels of a pixel at once, in two loops that are as long as Java 17 will vectorise.
 */
final class PixelPrefilter {
  /** Two blocks fit the fastest cache. */
  static final int BLOCK = 2048;

  private static final int LOW = 0x7f7f7f7f;
  private static final int HIGH = 0x80808080;
  private static final int[] NONE = new int[BLOCK];

  private final int[] doubts = new int[BLOCK];
  private final int[] changes = new int[BLOCK];

  /** Added to each channel's gap, it carries into the top bit if the gap may matter. */
  private final int headroom;

  /** The bits in which any change is doubtful. */
  private final int exact;

  private int length;

  PixelPrefilter(double threshold) {
    // Distance is quadratic, so channels this close stay within the threshold in every direction.
    int harmless = (int) (255 * threshold);
    // A halved gap of n stands for up to 2n + 2 levels.
    this.headroom = (0x7f - Math.max(0, harmless / 2 - 1)) * 0x01010101;
    this.exact = harmless < 2 ? 0xffffffff : 0xff000000;
  }

  /** Sifts up to a block of pixels. */
  void load(int[] first, int[] second, int from, int count) {
    // A loop is vectorised only if all its arrays have one index, hence the copies.
    System.arraycopy(first, from, doubts, 0, count);
    System.arraycopy(second, from, changes, 0, count);
    halveGaps(doubts, changes, count);
    keepDoubts(doubts, changes, count, headroom, exact);
    length = count;
  }

  /** The first doubtful pixel of the block from {@code index} on, or -1. */
  int next(int index) {
    if (index < length && doubts[index] != 0) {
      return index;
    }
    int clear = Arrays.mismatch(doubts, index, length, NONE, index, length);
    return clear < 0 ? -1 : index + clear;
  }

  /** Turns each byte of {@code a} into (255 + a − b) ÷ 2, and {@code b} into the changed bits. */
  private static void halveGaps(int[] a, int[] b, int count) {
    for (int i = 0; i < count; i++) {
      int changed = a[i] ^ b[i];
      b[i] = changed;
      a[i] = (a[i] & changed) + ((~changed >>> 1) & LOW);
    }
  }

  /** Folds each byte at 127½ into the gap's size, and leaves zero where all are small. */
  private static void keepDoubts(int[] gaps, int[] changed, int count, int headroom, int exact) {
    for (int i = 0; i < count; i++) {
      int upper = gaps[i] & HIGH;
      int sizes = (~gaps[i] ^ (upper - (upper >>> 7))) & LOW;
      gaps[i] = ((sizes + headroom) & HIGH) | (changed[i] & exact);
    }
  }
}
