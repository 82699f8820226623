package dev.domotion.internal.support.codec.webp;

import java.util.Arrays;

/** The luma or one chroma of a lossy picture, with the border that predictions start from. */
final class SamplePlane {
  /** The side of a macroblock in this plane. */
  final int side;

  final int stride;
  private final byte[] samples;

  SamplePlane(int columns, int rows, int side) {
    this.side = side;
    stride = 1 + columns * side;
    samples = new byte[stride * (1 + rows * side)];
    Arrays.fill(samples, 0, stride, (byte) 127);
    for (int at = stride; at < samples.length; at += stride) {
      samples[at] = (byte) 129;
    }
  }

  static int clamp(int sample) {
    return Math.max(0, Math.min(255, sample));
  }

  /** The place of a sample. The border is at −1. */
  int place(int x, int y) {
    return (y + 1) * stride + x + 1;
  }

  int get(int place) {
    return samples[place] & 0xff;
  }

  void set(int place, int sample) {
    samples[place] = (byte) clamp(sample);
  }

  void add(int place, int change) {
    set(place, get(place) + change);
  }
}
