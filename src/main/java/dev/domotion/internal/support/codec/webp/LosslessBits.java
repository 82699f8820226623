package dev.domotion.internal.support.codec.webp;

import java.nio.ByteBuffer;

/** The bits of a lossless stream, each byte's lowest first. */
final class LosslessBits {
  private final ByteBuffer in;
  private int next;
  private int window;
  private int available;

  LosslessBits(ByteBuffer in) {
    this.in = in;
  }

  /** A number of at most 24 bits. */
  int read(int count) {
    for (; available < count; available += 8) {
      window |= (in.get(next++) & 0xff) << available;
    }
    int value = window & ((1 << count) - 1);
    window >>>= count;
    available -= count;
    return value;
  }

  boolean flag() {
    return read(1) == 1;
  }
}
