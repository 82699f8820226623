package dev.domotion.internal.support.codec.webp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What holds for all macroblocks of a lossy picture (RFC 6386, sections 9.2 to 9.11). */
final class LossyHeader {
  private static final int SEGMENTS = 4;
  private static final int LAST_STEP = 127;
  private static final int LAST_CHROMA_DC_STEP = 117;

  /** What the first coefficient of a block is multiplied by, and what the others are. */
  record Steps(int dc, int ac) {}

  /** The settings of one of the four groups into which an encoder sorts macroblocks. */
  record Segment(Steps luma, Steps means, Steps chroma, int filterLevel) {}

  final boolean simpleFilter;
  final int sharpness;
  final int partitions;
  final int[] tokenProbabilities = LossyTables.TOKEN_PROBABILITIES.clone();

  private final LossyBits bits;
  private final int[] segmentProbabilities;
  private final List<Segment> segments;
  private final boolean filtered;
  private final int levelChange;
  private final int splitLevelChange;
  private final int skipProbability;

  LossyHeader(LossyBits bits) {
    this.bits = bits;
    bits.number(2); // The colour space and the clamping, which have one meaning in a WebP.
    boolean segmented = bits.flag();
    boolean mapped = segmented && bits.flag();
    boolean described = segmented && bits.flag();
    boolean absolute = described ? bits.flag() : segmented;
    int[] quantisers = described ? bits.optionalNumbers(SEGMENTS, 7) : new int[SEGMENTS];
    int[] levels = described ? bits.optionalNumbers(SEGMENTS, 6) : new int[SEGMENTS];
    segmentProbabilities = new int[mapped ? SEGMENTS - 1 : 0];
    Arrays.setAll(segmentProbabilities, i -> bits.flag() ? bits.number(8) : 255);

    simpleFilter = bits.flag();
    int level = bits.number(6);
    filtered = level > 0;
    sharpness = bits.number(3);
    boolean adjustable = bits.flag();
    int[] changes = adjustable && bits.flag() ? bits.optionalNumbers(8, 6) : new int[8];
    levelChange = changes[0];
    splitLevelChange = changes[4];
    partitions = 1 << bits.number(2);

    int quantiser = bits.number(7);
    int[] offsets = bits.optionalNumbers(5, 4);
    segments =
        IntStream.range(0, SEGMENTS)
            .mapToObj(
                i ->
                    segment(
                        quantisers[i] + (absolute ? 0 : quantiser),
                        offsets,
                        levels[i] + (absolute ? 0 : level)))
            .toList();
    bits.number(1); // Whether the probabilities outlast this frame.
    for (int i = 0; i < tokenProbabilities.length; i++) {
      if (bits.flag(LossyTables.UPDATE_PROBABILITIES[i])) {
        tokenProbabilities[i] = bits.number(8);
      }
    }
    skipProbability = bits.flag() ? bits.number(8) : -1;
  }

  /** Reads the segment of the next macroblock. */
  Segment nextSegment() {
    if (segmentProbabilities.length == 0) {
      return segments.get(0);
    }
    int half = bits.bit(segmentProbabilities[0]);
    return segments.get(2 * half + bits.bit(segmentProbabilities[1 + half]));
  }

  /** Reads whether the next macroblock has no coefficients. */
  boolean nextIsEmpty() {
    return skipProbability >= 0 && bits.flag(skipProbability);
  }

  /** How strongly a macroblock's edges are smoothed, from 0 to 63. */
  int filterLevel(Segment segment, boolean split) {
    int level = segment.filterLevel + levelChange + (split ? splitLevelChange : 0);
    return filtered ? Math.max(0, Math.min(63, level)) : 0;
  }

  private static Segment segment(int quantiser, int[] offsets, int filterLevel) {
    return new Segment(
        new Steps(dc(quantiser + offsets[0], LAST_STEP), ac(quantiser)),
        new Steps(
            2 * dc(quantiser + offsets[1], LAST_STEP),
            Math.max(8, ac(quantiser + offsets[2]) * 155 / 100)),
        new Steps(dc(quantiser + offsets[3], LAST_CHROMA_DC_STEP), ac(quantiser + offsets[4])),
        filterLevel);
  }

  private static int dc(int index, int last) {
    return LossyTables.DC_STEPS[Math.max(0, Math.min(last, index))];
  }

  private static int ac(int index) {
    return LossyTables.AC_STEPS[Math.max(0, Math.min(LAST_STEP, index))];
  }
}
