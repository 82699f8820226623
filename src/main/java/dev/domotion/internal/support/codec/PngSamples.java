package dev.domotion.internal.support.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Turns the unfiltered bytes of any kind of PNG into ARGB. Samples are taken as they are stored:
 * gamma and colour profiles are not applied, and 16 bits are rounded to 8.
 */
final class PngSamples {
  private static final int OPAQUE = 0xff000000;
  private static final long NO_KEY = -1;

  private final int depth;
  private final int colourType;
  private final int channels;

  /** The samples of the one transparent colour, side by side in 16 bits each. */
  private final long key;

  /** The colour of each value, for pixels of one sample and at most 8 bits. */
  private final int[] colours = new int[256];

  PngSamples(PngChunks png) {
    depth = png.header().depth();
    colourType = png.header().colourType();
    channels = png.header().channels();
    key = key(png.transparency());
    if (colourType == PngHeader.INDEXED) {
      readPalette(png.palette(), png.transparency());
    } else if (depth <= 8) {
      for (int value = 0; value < 1 << depth; value++) {
        colours[value] = alpha(value) | (value * 255 / ((1 << depth) - 1) * 0x010101);
      }
    }
  }

  /** Writes a row's pixels to {@code out}, {@code step} apart from {@code start} on. */
  void expand(byte[] row, int pixels, int[] out, int start, int step) {
    if (channels == 1 && depth == 8 && step == 1) {
      for (int x = 0; x < pixels; x++) {
        out[start + x] = colours[row[x] & 0xff];
      }
      return;
    }
    for (int x = 0; x < pixels; x++) {
      out[start + x * step] = pixel(row, x * channels);
    }
  }

  private int pixel(byte[] row, int index) {
    int first = sample(row, index);
    if (channels == 1) {
      return depth <= 8 ? colours[first] : alpha(first) | (narrow(first) * 0x010101);
    }
    int second = sample(row, index + 1);
    if (channels == 2) {
      return (narrow(second) << 24) | (narrow(first) * 0x010101);
    }
    int third = sample(row, index + 2);
    int rgb = (narrow(first) << 16) | (narrow(second) << 8) | narrow(third);
    return channels == 3
        ? alpha(((long) first << 32) | ((long) second << 16) | third) | rgb
        : (narrow(sample(row, index + 3)) << 24) | rgb;
  }

  private int sample(byte[] row, int index) {
    if (depth == 16) {
      return ((row[2 * index] & 0xff) << 8) | (row[2 * index + 1] & 0xff);
    }
    int bit = index * depth;
    return (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
  }

  private int narrow(int sample) {
    return depth == 16 ? (sample + 128) / 257 : sample;
  }

  private int alpha(long samples) {
    return samples == key ? 0 : OPAQUE;
  }

  private long key(ByteBuffer transparency) {
    boolean keyed = colourType == PngHeader.GREY || colourType == PngHeader.RGB;
    if (!keyed || transparency.remaining() != 2 * channels) {
      return NO_KEY;
    }
    long samples = 0;
    for (int channel = 0; channel < channels; channel++) {
      samples = (samples << 16) | (transparency.getShort(2 * channel) & ((1 << depth) - 1));
    }
    return samples;
  }

  private void readPalette(ByteBuffer palette, ByteBuffer alphas) {
    int size = palette.remaining() / 3;
    if (size == 0 || size > colours.length || palette.remaining() % 3 != 0) {
      throw DamagedImage.corrupt("PNG", "its palette is missing or has the wrong length");
    }
    // An index beyond the palette is opaque black (PNG specification, section 13.1).
    Arrays.fill(colours, OPAQUE);
    for (int i = 0; i < size; i++) {
      int alpha = i < alphas.remaining() ? alphas.get(i) << 24 : OPAQUE;
      colours[i] = alpha | (palette.getChar(3 * i) << 8) | (palette.get(3 * i + 2) & 0xff);
    }
  }
}
