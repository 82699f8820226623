package dev.domotion.internal.capture.shoot;

import dev.domotion.image.Image;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Notices a screenshot that shows nothing. */
public final class FlatPicture {
  private static final int FIRST_CHUNK_AT = 8;
  private static final int CHUNK_HEADER = 8;
  private static final int CHUNK_CHECKSUM = 4;
  private static final int IDAT = 0x49444154;
  // Filtered, a flat picture holds only zero, the numbers of filters, and its channels or their
  // halves.
  private static final int MAX_BYTE_VALUES = 16;

  private FlatPicture() {}

  /** A warning, if the picture is of one colour. */
  public static Optional<String> warning(byte[] png) {
    if (!hasFewByteValues(png)) {
      return Optional.empty();
    }
    int[] pixels = Image.decode(png).pixels();
    if (Arrays.stream(pixels).anyMatch(pixel -> pixel != pixels[0])) {
      return Optional.empty();
    }
    String colour = pixels[0] >>> 24 == 0 ? "transparent" : "#%06x".formatted(pixels[0] & 0xffffff);
    return Optional.of(
        "The picture is one flat colour (%s), so it shows nothing to check. Wait for the content, or capture another region"
            .formatted(colour));
  }

  /** The first line of text ends this, which spares nearly every capture the decoding. */
  private static boolean hasFewByteValues(byte[] png) {
    ByteBuffer chunks = ByteBuffer.wrap(png);
    Inflater inflater = new Inflater();
    byte[] buffer = new byte[1 << 14];
    boolean[] seen = new boolean[256];
    int values = 0;
    try {
      for (int at = FIRST_CHUNK_AT;
          at < png.length;
          at += CHUNK_HEADER + chunks.getInt(at) + CHUNK_CHECKSUM) {
        if (chunks.getInt(at + Integer.BYTES) != IDAT) {
          continue;
        }
        inflater.setInput(png, at + CHUNK_HEADER, chunks.getInt(at));
        for (int count = inflater.inflate(buffer); count > 0; count = inflater.inflate(buffer)) {
          for (int i = 0; i < count; i++) {
            values += seen[buffer[i] & 0xff] ? 0 : 1;
            seen[buffer[i] & 0xff] = true;
          }
          if (values > MAX_BYTE_VALUES) {
            return false;
          }
        }
      }
      return true;
    } catch (DataFormatException e) {
      throw new IllegalStateException("Chromium sent a damaged screenshot", e);
    } finally {
      inflater.end();
    }
  }
}
