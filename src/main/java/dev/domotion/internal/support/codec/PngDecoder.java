package dev.domotion.internal.support.codec;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;

/** Reads every kind of PNG. An animated one gives its default image. */
public final class PngDecoder {
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private static final List<Pass> WHOLE = List.of(new Pass(0, 0, 1, 1));

  /** Adam7 interlacing (PNG specification, section 8.2). */
  private static final List<Pass> ADAM7 =
      List.of(
          new Pass(0, 0, 8, 8),
          new Pass(4, 0, 8, 8),
          new Pass(0, 4, 4, 8),
          new Pass(2, 0, 4, 4),
          new Pass(0, 2, 2, 4),
          new Pass(1, 0, 2, 2),
          new Pass(0, 1, 1, 2));

  private record Pass(int left, int top, int stepX, int stepY) {}

  private PngDecoder() {}

  /** The pixels of a PNG file. */
  public static Bitmap decode(byte[] file) {
    PngChunks png = PngChunks.read(file);
    PngHeader header = png.header();
    long leastBytes = (long) header.rowBytes(header.width()) * header.height();
    try (Scanlines lines = new Scanlines(png.data(), leastBytes)) {
      Bitmap bitmap = Bitmap.allocate(header.width(), header.height());
      if (isLikeAScreenshot(png)) {
        readScreenshot(header, lines, bitmap.argb());
      } else {
        PngSamples samples = new PngSamples(png);
        for (Pass pass : header.interlaced() ? ADAM7 : WHOLE) {
          readPass(header, pass, lines, samples, bitmap.argb());
        }
      }
      return bitmap;
    }
  }

  private static boolean isLikeAScreenshot(PngChunks png) {
    PngHeader header = png.header();
    return header.depth() == 8
        && header.channels() >= 3
        && !header.interlaced()
        && !png.transparency().hasRemaining();
  }

  /** Filters treat the channels alike, so rows become ARGB first and are then undone by pixel. */
  private static void readScreenshot(PngHeader header, Scanlines lines, int[] out) {
    int width = header.width();
    int length = header.rowBytes(width);
    byte[] bytes = new byte[length + 1];
    int[] row = new int[width];
    int[] above = new int[width];
    for (int y = 0; y < header.height(); y++) {
      PngFilter filter = lines.next(bytes, length);
      if (header.colourType() == PngHeader.RGBA) {
        unpackRgba(bytes, row);
        filter.undo(row, above);
      } else {
        unpackRgb(bytes, row);
        filter.undo(row, above);
        makeOpaque(row);
      }
      System.arraycopy(row, 0, out, y * width, width);
      int[] spare = above;
      above = row;
      row = spare;
    }
  }

  private static void unpackRgba(byte[] bytes, int[] row) {
    for (int x = 0; x < row.length; x++) {
      row[x] = Integer.rotateRight((int) INT.get(bytes, 4 * x), 8);
    }
  }

  private static void unpackRgb(byte[] bytes, int[] row) {
    for (int x = 0; x < row.length; x++) {
      row[x] = (int) INT.get(bytes, 3 * x) >>> 8;
    }
  }

  private static void makeOpaque(int[] row) {
    for (int x = 0; x < row.length; x++) {
      row[x] |= 0xff000000;
    }
  }

  private static void readPass(
      PngHeader header, Pass pass, Scanlines lines, PngSamples samples, int[] out) {
    int pixels = (header.width() - pass.left() + pass.stepX() - 1) / pass.stepX();
    int length = header.rowBytes(pixels);
    byte[] row = new byte[length];
    byte[] above = new byte[length];
    for (int y = pass.top(); y < header.height() && pixels > 0; y += pass.stepY()) {
      lines.next(row, length).undo(row, above, length, header.rowBytes(1));
      samples.expand(row, pixels, out, y * header.width() + pass.left(), pass.stepX());
      byte[] spare = above;
      above = row;
      row = spare;
    }
  }
}
