package dev.domotion.internal.support.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/** A part of a zlib stream (RFC 1950) that was deflated on its own, so on any thread. */
record ZlibPiece(ByteBuffer deflated, int length, long adler) {
  private static final short HEADER = 0x7801;
  private static final int ADLER_MODULUS = 65521;

  /** A last deflate block that holds nothing. */
  private static final short END = 0x0300;

  static ZlibPiece deflate(byte[] bytes, int level) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(level, true);
    try {
      deflater.setInput(bytes);
      byte[] buffer = new byte[1 << 16];
      int count;
      do {
        count = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
        out.write(buffer, 0, count);
      } while (count == buffer.length);
    } finally {
      deflater.end();
    }
    Adler32 adler = new Adler32();
    adler.update(bytes);
    return new ZlibPiece(ByteBuffer.wrap(out.toByteArray()), bytes.length, adler.getValue());
  }

  /** The whole stream. Its checksum follows from the pieces', since both halves are sums. */
  static ByteBuffer join(List<ZlibPiece> pieces) {
    int size = pieces.stream().mapToInt(piece -> piece.deflated.remaining()).sum();
    ByteBuffer stream = ByteBuffer.allocate(size + 8).putShort(HEADER);
    long sum = 1;
    long sumOfSums = 0;
    for (ZlibPiece piece : pieces) {
      stream.put(piece.deflated);
      long carried = (sum - 1) * piece.length;
      sumOfSums = Math.floorMod(sumOfSums + (piece.adler >>> 16) + carried, ADLER_MODULUS);
      sum = Math.floorMod(sum + (piece.adler & 0xffff) - 1, ADLER_MODULUS);
    }
    return stream.putShort(END).putShort((short) sumOfSums).putShort((short) sum).flip();
  }
}
