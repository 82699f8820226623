package dev.domotion.internal.support.codec;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The colours of a picture that has at most 256, in the order in which they first appear. */
final class Palette {
  private static final int MAX_COLOURS = 256;
  private static final int SLOT_BITS = 11;

  private final int[] colours = new int[MAX_COLOURS];

  /** An open-addressed table of each colour's index plus one. */
  private final int[] slots = new int[1 << SLOT_BITS];

  private int size;

  private Palette() {}

  static Optional<Palette> of(int[] pixels) {
    Palette palette = new Palette();
    int last = ~pixels[0];
    for (int pixel : pixels) {
      if (pixel != last && !palette.add(pixel)) {
        return Optional.empty();
      }
      last = pixel;
    }
    return Optional.of(palette);
  }

  /** Writes the index of each of a row's pixels. */
  void index(int[] row, byte[] out, int start) {
    int last = colours[0];
    byte index = 0;
    for (int x = 0; x < row.length; x++) {
      if (row[x] != last) {
        last = row[x];
        index = (byte) (slots[slot(last)] - 1);
      }
      out[start + x] = index;
    }
  }

  /** The body of the PLTE chunk. */
  ByteBuffer rgb() {
    ByteBuffer rgb = ByteBuffer.allocate(3 * size);
    for (int i = 0; i < size; i++) {
      rgb.putShort((short) (colours[i] >> 8)).put((byte) colours[i]);
    }
    return rgb.flip();
  }

  /** The body of the tRNS chunk, which leaves out the opaque colours at the end. */
  ByteBuffer alphas() {
    ByteBuffer alphas = ByteBuffer.allocate(size);
    int length = 0;
    for (int i = 0; i < size; i++) {
      alphas.put(i, (byte) (colours[i] >>> 24));
      length = colours[i] >>> 24 == 0xff ? length : i + 1;
    }
    return alphas.limit(length);
  }

  private boolean add(int colour) {
    int slot = slot(colour);
    if (slots[slot] == 0) {
      if (size == MAX_COLOURS) {
        return false;
      }
      colours[size++] = colour;
      slots[slot] = size;
    }
    return true;
  }

  private int slot(int colour) {
    int slot = (colour * 0x9e3779b1) >>> (Integer.SIZE - SLOT_BITS);
    while (slots[slot] != 0 && colours[slots[slot] - 1] != colour) {
      slot = (slot + 1) % slots.length;
    }
    return slot;
  }
}
