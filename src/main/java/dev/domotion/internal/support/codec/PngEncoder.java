package dev.domotion.internal.support.codec;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the smallest of the indexed, RGB and RGBA kinds of PNG that loses nothing. Bands of rows
 * are deflated in parallel; they depend on the picture alone, and so do the bytes.
 */
public final class PngEncoder {
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private static final int BAND_BYTES = 1 << 19;

  /** Up to this many pixels, thorough compression takes no time worth saving. */
  private static final int SMALL = 1 << 18;

  private final Bitmap bitmap;
  private final @Nullable Palette palette;
  private final PngHeader header;

  private PngEncoder(Bitmap bitmap) {
    this.bitmap = bitmap;
    this.palette = Palette.of(bitmap.argb()).orElse(null);
    int colourType =
        palette != null ? PngHeader.INDEXED : bitmap.opaque() ? PngHeader.RGB : PngHeader.RGBA;
    this.header = new PngHeader(bitmap.width(), bitmap.height(), 8, colourType, false);
  }

  /** A PNG that is compressed thoroughly if it is small and quickly if it is large. */
  public static byte[] encode(Bitmap bitmap) {
    return encode(bitmap, bitmap.argb().length <= SMALL ? 6 : 2);
  }

  /** A PNG at a zlib level from 0, which stores, to 9. */
  public static byte[] encode(Bitmap bitmap, int level) {
    return new PngEncoder(bitmap).file(level);
  }

  private byte[] file(int level) {
    int height = header.height();
    int step = Math.max(1, BAND_BYTES / header.rowBytes(header.width()));
    List<ZlibPiece> pieces =
        IntStream.range(0, (height + step - 1) / step)
            .parallel()
            .mapToObj(band -> filter(band * step, Math.min(height, (band + 1) * step)))
            .map(rows -> ZlibPiece.deflate(rows, level))
            .toList();
    ByteBuffer none = ByteBuffer.allocate(0);
    ByteBuffer colours = palette == null ? none : palette.rgb();
    ByteBuffer alphas = palette == null ? none : palette.alphas();
    return new PngChunks(header, colours, alphas, ZlibPiece.join(pieces)).bytes();
  }

  private byte[] filter(int top, int bottom) {
    int width = header.width();
    int stride = 1 + header.rowBytes(width);
    byte[] out = new byte[stride * (bottom - top)];
    int[] row = new int[width];
    int[] neighbours = new int[width];
    int[] bySub = new int[width];
    int[] byUp = new int[width];
    for (int y = top; y < bottom; y++) {
      int start = stride * (y - top);
      System.arraycopy(bitmap.argb(), y * width, row, 0, width);
      if (palette != null) {
        palette.index(row, out, start + 1);
        continue;
      }
      neighbours[0] = 0;
      System.arraycopy(row, 0, neighbours, 1, width - 1);
      subtract(row, neighbours, bySub);
      boolean up = y > 0;
      if (up) {
        System.arraycopy(bitmap.argb(), (y - 1) * width, neighbours, 0, width);
        subtract(row, neighbours, byUp);
        up = countNonZero(byUp) <= countNonZero(bySub);
      }
      out[start] = (up ? PngFilter.UP : PngFilter.SUB).code();
      pack(up ? byUp : bySub, out, start + 1);
    }
    return out;
  }

  private static void subtract(int[] row, int[] neighbours, int[] residues) {
    for (int x = 0; x < row.length; x++) {
      residues[x] = Channels.subtract(row[x], neighbours[x]);
    }
  }

  private static int countNonZero(int[] residues) {
    int count = 0;
    for (int residue : residues) {
      count += (residue | -residue) >>> 31;
    }
    return count;
  }

  private void pack(int[] pixels, byte[] out, int start) {
    if (header.colourType() == PngHeader.RGBA) {
      for (int x = 0; x < pixels.length; x++) {
        INT.set(out, start + 4 * x, Integer.rotateLeft(pixels[x], 8));
      }
      return;
    }
    for (int x = 0; x < pixels.length; x++) {
      out[start + 3 * x] = (byte) (pixels[x] >> 16);
      out[start + 3 * x + 1] = (byte) (pixels[x] >> 8);
      out[start + 3 * x + 2] = (byte) pixels[x];
    }
  }
}
