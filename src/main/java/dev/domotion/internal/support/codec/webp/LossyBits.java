package dev.domotion.internal.support.codec.webp;

import java.nio.ByteBuffer;

/** The arithmetic decoder of a lossy stream (RFC 6386, section 7). */
final class LossyBits {
  private static final int EVEN = 128;

  private final ByteBuffer in;
  private int next;
  private int range = 255;
  private int value;

  /** How many bits of the value lie below the eight that are compared with the range. */
  private int spare = -8;

  LossyBits(ByteBuffer in) {
    this.in = in;
  }

  /** A decision whose chance of being false is {@code probability} in 256. */
  boolean flag(int probability) {
    if (spare < 0) {
      value = (value << 8) | (in.get(next++) & 0xff);
      spare += 8;
    }
    int split = 1 + (((range - 1) * probability) >> 8);
    boolean set = value >> spare >= split;
    range = set ? range - split : split;
    value -= set ? split << spare : 0;
    int shift = Integer.numberOfLeadingZeros(range) - 24;
    range <<= shift;
    spare -= shift;
    return set;
  }

  boolean flag() {
    return flag(EVEN);
  }

  int bit(int probability) {
    return flag(probability) ? 1 : 0;
  }

  int number(int bits) {
    int number = 0;
    for (int i = 0; i < bits; i++) {
      number = 2 * number + bit(EVEN);
    }
    return number;
  }

  /** Some signed numbers, each of which is 0 unless a flag announces it. */
  int[] optionalNumbers(int count, int bits) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = flag() ? number(bits) * (flag() ? -1 : 1) : 0;
    }
    return numbers;
  }
}
