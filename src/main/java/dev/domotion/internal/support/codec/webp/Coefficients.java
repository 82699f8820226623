package dev.domotion.internal.support.codec.webp;

import dev.domotion.internal.support.codec.webp.LossyHeader.Steps;
import java.util.Arrays;

/** One block of 4 × 4 coefficients: its tokens and its transforms (RFC 6386, sections 13, 14). */
final class Coefficients {
  /** The kinds of block, which have probabilities of their own. */
  static final int LUMA_WITHOUT_MEAN = 0;

  static final int MEANS = 1;
  static final int CHROMA = 2;
  static final int LUMA = 3;

  private static final int[] ZIGZAG = {0, 1, 4, 8, 5, 2, 3, 6, 9, 12, 13, 10, 7, 11, 14, 15};
  private static final int[] BANDS = {0, 1, 2, 3, 6, 4, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7};
  private static final int[][] EXTRA_BITS = {
    {159},
    {165, 145},
    {173, 148, 140},
    {176, 155, 140, 135},
    {180, 157, 141, 134, 130},
    {254, 254, 243, 230, 196, 177, 153, 140, 133, 130, 129}
  };

  final int[] values = new int[16];
  private final int[] chances;

  Coefficients(int[] tokenProbabilities) {
    chances = tokenProbabilities;
  }

  void clear() {
    Arrays.fill(values, 0);
  }

  /** Reads a block, of whose two neighbours some had tokens, and tells whether it has any. */
  boolean read(LossyBits bits, int kind, int neighbours, Steps steps) {
    int first = kind == LUMA_WITHOUT_MEAN ? 1 : 0;
    int context = neighbours;
    boolean afterZero = false;
    for (int i = first; i < 16; i++) {
      int row = 11 * (3 * (8 * kind + BANDS[i]) + context);
      if (!afterZero && !bits.flag(chances[row])) {
        return i > first;
      }
      afterZero = !bits.flag(chances[row + 1]);
      int size = afterZero ? 0 : bits.flag(chances[row + 2]) ? aboveOne(bits, row) : 1;
      if (size > 0) {
        values[ZIGZAG[i]] = (bits.flag() ? -size : size) * (i == 0 ? steps.dc() : steps.ac());
      }
      context = Math.min(size, 2);
    }
    return true;
  }

  /** Turns these into the first coefficients of a macroblock's 16 blocks, by Walsh-Hadamard. */
  void toMeans() {
    values[0] += 3;
    for (int i = 0; i < 8; i++) {
      int at = i < 4 ? i : 4 * (i - 4);
      int step = i < 4 ? 4 : 1;
      int outerSum = values[at] + values[at + 3 * step];
      int outerGap = values[at] - values[at + 3 * step];
      int innerSum = values[at + step] + values[at + 2 * step];
      int innerGap = values[at + step] - values[at + 2 * step];
      put(
          at,
          step,
          outerSum + innerSum,
          outerGap + innerGap,
          outerSum - innerSum,
          outerGap - innerGap);
    }
    Arrays.setAll(values, i -> values[i] >> 3);
  }

  /** Adds the inverse cosine transform of these to a block of a plane. */
  void addTo(SamplePlane plane, int origin) {
    values[0] += 4;
    for (int i = 0; i < 8; i++) {
      int at = i < 4 ? i : 4 * (i - 4);
      int step = i < 4 ? 4 : 1;
      int sum = values[at] + values[at + 2 * step];
      int gap = values[at] - values[at + 2 * step];
      int minor = bySine(values[at + step]) - byCosine(values[at + 3 * step]);
      int major = byCosine(values[at + step]) + bySine(values[at + 3 * step]);
      put(at, step, sum + major, gap + minor, gap - minor, sum - major);
    }
    for (int i = 0; i < 16; i++) {
      plane.add(origin + i / 4 * plane.stride + i % 4, values[i] >> 3);
    }
  }

  private int aboveOne(LossyBits bits, int row) {
    if (!bits.flag(chances[row + 3])) {
      return bits.flag(chances[row + 4]) ? 3 + bits.bit(chances[row + 5]) : 2;
    }
    int pair = bits.flag(chances[row + 6]) ? 1 + bits.bit(chances[row + 8]) : 0;
    int category = 2 * pair + bits.bit(chances[row + (pair == 0 ? 7 : 8 + pair)]);
    int extra = 0;
    for (int chance : EXTRA_BITS[category]) {
      extra = 2 * extra + bits.bit(chance);
    }
    return 3 + (2 << category) + extra;
  }

  private void put(int at, int step, int first, int second, int third, int fourth) {
    values[at] = first;
    values[at + step] = second;
    values[at + 2 * step] = third;
    values[at + 3 * step] = fourth;
  }

  /** Times √2 cos(π/8). */
  private static int byCosine(int value) {
    return value + ((value * 20091) >> 16);
  }

  /** Times √2 sin(π/8). */
  private static int bySine(int value) {
    return (value * 35468) >> 16;
  }
}
