package dev.domotion.internal.support.codec;

import java.nio.ByteBuffer;

/** The IHDR chunk (PNG specification, section 11.2.1). */
record PngHeader(int width, int height, int depth, int colourType, boolean interlaced) {
  static final int LENGTH = 13;
  static final int GREY = 0;
  static final int RGB = 2;
  static final int INDEXED = 3;
  static final int GREY_ALPHA = 4;
  static final int RGBA = 6;

  static PngHeader parse(ByteBuffer chunk) {
    if (chunk.remaining() != LENGTH) {
      throw DamagedImage.corrupt("PNG", "its header has the wrong length");
    }
    long width = Integer.toUnsignedLong(chunk.getInt());
    long height = Integer.toUnsignedLong(chunk.getInt());
    int depth = chunk.get();
    int colourType = chunk.get();
    int compressionAndFilter = chunk.getShort();
    int interlace = chunk.get();
    if (width == 0 || height == 0) {
      throw DamagedImage.corrupt("PNG", "its header gives it no pixels");
    }
    Limits.checkSize(width, height);
    if (!legal(colourType, depth) || compressionAndFilter != 0 || (interlace & ~1) != 0) {
      throw DamagedImage.corrupt("PNG", "its header names no known kind of pixel or compression");
    }
    return new PngHeader((int) width, (int) height, depth, colourType, interlace == 1);
  }

  byte[] bytes() {
    return ByteBuffer.allocate(LENGTH)
        .putInt(width)
        .putInt(height)
        .put((byte) depth)
        .put((byte) colourType)
        .putShort((short) 0)
        .put((byte) (interlaced ? 1 : 0))
        .array();
  }

  int channels() {
    return switch (colourType) {
      case GREY_ALPHA -> 2;
      case RGB -> 3;
      case RGBA -> 4;
      default -> 1;
    };
  }

  /** The bytes that some pixels of one row take, without the filter byte. */
  int rowBytes(int pixels) {
    return (pixels * channels() * depth + 7) / 8;
  }

  private static boolean legal(int colourType, int depth) {
    boolean packed = depth == 1 || depth == 2 || depth == 4;
    return switch (colourType) {
      case GREY -> packed || depth == 8 || depth == 16;
      case INDEXED -> packed || depth == 8;
      case RGB, GREY_ALPHA, RGBA -> depth == 8 || depth == 16;
      default -> false;
    };
  }
}
