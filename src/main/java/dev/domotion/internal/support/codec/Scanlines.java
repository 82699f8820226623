package dev.domotion.internal.support.codec;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Inflates a PNG's filtered rows a few at a time, so that they stay in the processor's cache. */
final class Scanlines implements AutoCloseable {
  private static final int BUFFER = 1 << 18;

  /** Deflate cannot shrink anything by more than this factor. */
  private static final int GREATEST_RATIO = 1032;

  private static final int DEFLATE = 8;

  private final Inflater inflater;
  private final byte[] buffer;
  private int position;
  private int limit;

  /** Rows from a zlib stream that must hold at least {@code leastBytes}. */
  Scanlines(ByteBuffer zlib, long leastBytes) {
    if (zlib.remaining() < 2 || (long) zlib.remaining() * GREATEST_RATIO < leastBytes) {
      throw DamagedImage.truncated("PNG");
    }
    if (((zlib.getShort() >> 8) & 0x0f) != DEFLATE) {
      throw DamagedImage.corrupt("PNG", "its pixels are not deflated");
    }
    // The chunks' checksums have vouched for these bytes; zlib's own would only add time.
    inflater = new Inflater(true);
    inflater.setInput(zlib);
    buffer = new byte[(int) Math.min(BUFFER, leastBytes + 1)];
  }

  /** Reads the next row's bytes and returns its filter. */
  PngFilter next(byte[] row, int length) {
    fill();
    PngFilter filter = PngFilter.of(buffer[position++]);
    for (int done = 0; done < length; ) {
      fill();
      int count = Math.min(length - done, limit - position);
      System.arraycopy(buffer, position, row, done, count);
      position += count;
      done += count;
    }
    return filter;
  }

  @Override
  public void close() {
    inflater.end();
  }

  private void fill() {
    if (position < limit) {
      return;
    }
    try {
      position = 0;
      limit = inflater.inflate(buffer);
    } catch (DataFormatException e) {
      throw DamagedImage.corrupt("PNG", "its pixels cannot be inflated (" + e.getMessage() + ")");
    }
    if (limit == 0) {
      throw DamagedImage.truncated("PNG");
    }
  }
}
