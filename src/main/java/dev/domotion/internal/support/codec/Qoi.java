package dev.domotion.internal.support.codec;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The Quite OK Image format, version 1.0 of its specification. */
public final class Qoi {
  private static final int MAGIC = 0x716f6966;
  private static final int HEADER_BYTES = 14;
  private static final long END = 1;
  private static final int BLACK = 0xff000000;
  private static final int LONGEST_RUN = 62;

  private static final int MOST_BYTES_A_PIXEL = 5;

  private static final int INDEX = 0x00;
  private static final int DIFF = 0x40;
  private static final int LUMA = 0x80;
  private static final int RUN = 0xc0;
  private static final int RGB = 0xfe;
  private static final int RGBA = 0xff;

  private Qoi() {}

  /** The pixels of a QOI file. */
  public static Bitmap decode(byte[] file) {
    try {
      ByteBuffer in = ByteBuffer.wrap(file);
      int magic = in.getInt();
      long width = Integer.toUnsignedLong(in.getInt());
      long height = Integer.toUnsignedLong(in.getInt());
      int channels = in.get();
      int colourSpace = in.get();
      boolean known = (channels == 3 || channels == 4) && (colourSpace & ~1) == 0;
      if (magic != MAGIC || width == 0 || height == 0 || !known) {
        throw DamagedImage.corrupt("QOI image", "its header is not valid");
      }
      Limits.checkSize(width, height);
      if (width * height > (long) in.remaining() * LONGEST_RUN) {
        throw DamagedImage.truncated("QOI image");
      }
      Bitmap bitmap = Bitmap.allocate(width, height);
      readPixels(in, bitmap.argb());
      if (in.getLong() != END) {
        throw DamagedImage.corrupt("QOI image", "its end marker does not follow its last pixel");
      }
      return bitmap;
    } catch (BufferUnderflowException e) {
      throw DamagedImage.truncated("QOI image");
    }
  }

  /** A QOI file. */
  public static byte[] encode(Bitmap bitmap) {
    ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES);
    out.putInt(MAGIC).putInt(bitmap.width()).putInt(bitmap.height());
    out.put((byte) (bitmap.opaque() ? 3 : 4)).put((byte) 0);
    int[] pixels = bitmap.argb();
    int[] seen = new int[64];
    int last = BLACK;
    for (int i = 0; i < pixels.length; ) {
      out = withRoom(out, MOST_BYTES_A_PIXEL + Long.BYTES);
      int run = 0;
      while (run < LONGEST_RUN && i < pixels.length && pixels[i] == last) {
        run++;
        i++;
      }
      if (run > 0) {
        out.put((byte) (RUN | (run - 1)));
      } else {
        writePixel(out, pixels[i], last, seen);
        last = pixels[i++];
      }
    }
    out.putLong(END);
    return Arrays.copyOf(out.array(), out.position());
  }

  private static void readPixels(ByteBuffer in, int[] pixels) {
    int[] seen = new int[64];
    int pixel = BLACK;
    for (int i = 0; i < pixels.length; ) {
      int op = in.get() & 0xff;
      int low = op & 0x3f;
      int count = 1;
      if (op == RGBA) {
        pixel = Integer.rotateRight(in.getInt(), 8);
      } else if (op == RGB) {
        pixel = (pixel & BLACK) | (in.getChar() << 8) | (in.get() & 0xff);
      } else if (op >= RUN) {
        count = Math.min(low + 1, pixels.length - i);
      } else if (op >= LUMA) {
        int green = low - 32;
        int others = in.get() & 0xff;
        pixel = moved(pixel, green + (others >> 4) - 8, green, green + (others & 0xf) - 8);
      } else if (op >= DIFF) {
        pixel = moved(pixel, (low >> 4) - 2, ((low >> 2) & 3) - 2, (low & 3) - 2);
      } else {
        pixel = seen[low];
      }
      seen[slot(pixel)] = pixel;
      Arrays.fill(pixels, i, i + count, pixel);
      i += count;
    }
  }

  private static void writePixel(ByteBuffer out, int pixel, int last, int[] seen) {
    int slot = slot(pixel);
    int gaps = Channels.subtract(pixel, last);
    int red = (byte) (gaps >> 16);
    int green = (byte) (gaps >> 8);
    int blue = (byte) gaps;
    if (seen[slot] == pixel) {
      out.put((byte) (INDEX | slot));
    } else if (gaps >>> 24 != 0) {
      out.put((byte) RGBA).putInt(Integer.rotateLeft(pixel, 8));
    } else if (fits(red, 2) && fits(green, 2) && fits(blue, 2)) {
      out.put((byte) (DIFF | ((red + 2) << 4) | ((green + 2) << 2) | (blue + 2)));
    } else if (fits(green, 32) && fits(red - green, 8) && fits(blue - green, 8)) {
      out.put((byte) (LUMA | (green + 32)));
      out.put((byte) (((red - green + 8) << 4) | (blue - green + 8)));
    } else {
      out.put((byte) RGB).putShort((short) (pixel >> 8)).put((byte) pixel);
    }
    seen[slot] = pixel;
  }

  private static boolean fits(int gap, int bias) {
    return gap >= -bias && gap < bias;
  }

  private static int moved(int pixel, int red, int green, int blue) {
    return Channels.add(pixel, ((red & 0xff) << 16) | ((green & 0xff) << 8) | (blue & 0xff));
  }

  /** The specification's hash. Bits above a channel's lowest six do not reach it. */
  private static int slot(int pixel) {
    return ((pixel >> 16) * 3 + (pixel >> 8) * 5 + pixel * 7 + (pixel >> 24) * 11) & 63;
  }

  private static ByteBuffer withRoom(ByteBuffer out, int bytes) {
    return out.remaining() >= bytes
        ? out
        : ByteBuffer.allocate(out.capacity() + out.capacity() / 2 + 4096).put(out.flip());
  }
}
