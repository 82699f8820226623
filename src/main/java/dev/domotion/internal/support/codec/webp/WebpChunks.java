package dev.domotion.internal.support.codec.webp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.domotion.internal.support.codec.DamagedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The first chunk of each type in a WebP, or in one of its frames (RFC 9649, section 2). */
public final class WebpChunks {
  private static final int FILE_HEADER = 12;
  private static final int CHUNK_HEADER = 8;

  private final Map<String, ByteBuffer> byType = new HashMap<>();

  WebpChunks(ByteBuffer chunks) {
    ByteBuffer in = chunks.slice().order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + CHUNK_HEADER <= in.limit(); ) {
      int length = in.getInt(at + 4);
      if (length < 0 || length > in.limit() - at - CHUNK_HEADER) {
        throw DamagedImage.truncated("WebP");
      }
      String type = ISO_8859_1.decode(in.slice(at, 4)).toString();
      byType.putIfAbsent(type, in.slice(at + CHUNK_HEADER, length));
      at += CHUNK_HEADER + length + length % 2;
    }
  }

  /** Whether a file starts like a WebP. */
  public static boolean isWebp(byte[] file) {
    String head = new String(file, 0, Math.min(file.length, FILE_HEADER), ISO_8859_1);
    return head.startsWith("RIFF") && head.startsWith("WEBP", 8);
  }

  /** The chunks of a file that {@linkplain #isWebp starts like a WebP}. */
  public static WebpChunks read(byte[] file) {
    if (file.length < FILE_HEADER) {
      throw DamagedImage.truncated("WebP");
    }
    int length = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(4) - 4;
    if (length < 0 || length > file.length - FILE_HEADER) {
      throw DamagedImage.truncated("WebP");
    }
    return new WebpChunks(ByteBuffer.wrap(file, FILE_HEADER, length));
  }

  /** The body of a chunk. */
  public Optional<ByteBuffer> get(String type) {
    return Optional.ofNullable(byType.get(type)).map(ByteBuffer::slice);
  }

  /** A number of three bytes, the lowest first. */
  static int int24(ByteBuffer in, int at) {
    return (in.get(at) & 0xff) | ((in.get(at + 1) & 0xff) << 8) | ((in.get(at + 2) & 0xff) << 16);
  }
}
