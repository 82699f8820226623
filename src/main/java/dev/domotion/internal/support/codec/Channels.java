package dev.domotion.internal.support.codec;

/** Arithmetic on the four bytes of an int at once, with no carry from one to the next. */
public final class Channels {
  private static final int LOW = 0x7f7f7f7f;
  private static final int HIGH = 0x80808080;
  private static final long LANE_SIGNS = 0x8000800080008000L;

  private Channels() {}

  public static int add(int a, int b) {
    return ((a & LOW) + (b & LOW)) ^ ((a ^ b) & HIGH);
  }

  static int subtract(int a, int b) {
    return ((a | HIGH) - (b & LOW)) ^ (~(a ^ b) & HIGH);
  }

  /** The mean, rounded down. */
  public static int average(int a, int b) {
    return (a & b) + (((a ^ b) >>> 1) & LOW);
  }

  /**
   * Whichever neighbour is nearest to left + up − corner. That is the greater of left and up when
   * the corner lies within a third of their span above the lesser or anywhere below it, the lesser
   * in the mirrored case, and the corner in between.
   */
  static int paeth(int left, int up, int corner) {
    long a = widen(left);
    long b = widen(up);
    long c = widen(corner);
    long swap = (a ^ b) & atLeast(a, b);
    long lesser = a ^ swap;
    long greater = b ^ swap;
    long nearest = c ^ ((c ^ lesser) & atLeast(3 * c, a + b + greater));
    nearest ^= (nearest ^ greater) & atLeast(a + b + lesser, 3 * c);
    return (int) (nearest | (nearest >>> 24));
  }

  /** Gives each byte a lane of 16 bits. */
  private static long widen(int pixel) {
    return (pixel & 0x00ff00ffL) | ((pixel & 0xff00ff00L) << 24);
  }

  /** A mask of the lanes in which {@code p} is at least {@code q}. */
  private static long atLeast(long p, long q) {
    long signs = ((p | LANE_SIGNS) - q) & LANE_SIGNS;
    return signs - (signs >>> 15);
  }
}
