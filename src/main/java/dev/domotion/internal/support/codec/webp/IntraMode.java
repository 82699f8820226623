package dev.domotion.internal.support.codec.webp;

/** How a block is predicted from the samples above it and to its left (RFC 6386, section 12). */
enum IntraMode {
  // In the order of the table of their probabilities. A whole macroblock has the first four only.
  MEAN,
  GRADIENT,
  VERTICAL,
  HORIZONTAL,
  DOWN_LEFT,
  DOWN_RIGHT,
  VERTICAL_RIGHT,
  VERTICAL_LEFT,
  HORIZONTAL_DOWN,
  HORIZONTAL_UP;

  static IntraMode readLuma(LossyBits bits) {
    if (bits.flag(156)) {
      return bits.flag(128) ? GRADIENT : HORIZONTAL;
    }
    return bits.flag(163) ? VERTICAL : MEAN;
  }

  static IntraMode readChroma(LossyBits bits) {
    if (!bits.flag(142)) {
      return MEAN;
    }
    return !bits.flag(114) ? VERTICAL : bits.flag(183) ? GRADIENT : HORIZONTAL;
  }

  /** The mode of a block of 4 × 4, whose chances depend on those of its neighbours. */
  @SuppressWarnings("EnumOrdinal")
  static IntraMode readBlock(LossyBits bits, IntraMode above, IntraMode left) {
    int[] chances = LossyTables.MODE_PROBABILITIES;
    int row = 9 * (10 * above.ordinal() + left.ordinal());
    if (!bits.flag(chances[row])) {
      return MEAN;
    } else if (!bits.flag(chances[row + 1])) {
      return GRADIENT;
    } else if (!bits.flag(chances[row + 2])) {
      return VERTICAL;
    } else if (!bits.flag(chances[row + 3])) {
      return !bits.flag(chances[row + 4])
          ? HORIZONTAL
          : bits.flag(chances[row + 5]) ? VERTICAL_RIGHT : DOWN_RIGHT;
    } else if (!bits.flag(chances[row + 6])) {
      return DOWN_LEFT;
    } else if (!bits.flag(chances[row + 7])) {
      return VERTICAL_LEFT;
    }
    return bits.flag(chances[row + 8]) ? HORIZONTAL_UP : HORIZONTAL_DOWN;
  }
}
