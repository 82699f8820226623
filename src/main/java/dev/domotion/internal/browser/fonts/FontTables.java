package dev.domotion.internal.browser.fonts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.brotli.dec.BrotliInputStream;

/** Takes the tables out of a TrueType, OpenType, WOFF or WOFF2 file. FontBox reads no WOFF. */
final class FontTables {
  // WOFF2, section 4.1: a table is known by a number. These are the ones that matter here.
  private static final Map<Integer, String> NUMBERED =
      Map.of(1, "head", 2, "hhea", 5, "name", 6, "OS/2", 10, "glyf", 11, "loca", 47, "fvar");
  private static final int NAMED = 63;

  private FontTables() {}

  /** The tables by their tags. A malformed file may also cause a runtime exception. */
  static Map<String, ByteBuffer> of(byte[] bytes) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    return switch (tag(file, 0)) {
      case "\0\1\0\0", "OTTO", "true" -> plain(file, 0);
      case "ttcf" -> plain(file, file.getInt(12));
      case "wOFF" -> woff(bytes);
      case "wOF2" -> woff2(bytes);
      default -> throw new IOException("it does not start as one");
    };
  }

  static String tag(ByteBuffer data, int offset) {
    byte[] tag = new byte[4];
    data.get(offset, tag);
    return new String(tag, ISO_8859_1);
  }

  private static Map<String, ByteBuffer> plain(ByteBuffer file, int start) {
    Map<String, ByteBuffer> tables = new HashMap<>();
    for (int i = 0; i < file.getChar(start + 4); i++) {
      int entry = start + 12 + 16 * i;
      tables.put(tag(file, entry), file.slice(file.getInt(entry + 8), file.getInt(entry + 12)));
    }
    return tables;
  }

  private static Map<String, ByteBuffer> woff(byte[] bytes) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    Map<String, ByteBuffer> tables = new HashMap<>();
    for (int i = 0; i < file.getChar(12); i++) {
      int entry = 44 + 20 * i;
      int stored = file.getInt(entry + 8);
      int length = file.getInt(entry + 12);
      InputStream data = new ByteArrayInputStream(bytes, file.getInt(entry + 4), stored);
      try (InputStream in = stored < length ? new InflaterInputStream(data) : data) {
        tables.put(tag(file, entry), next(in, length));
      }
    }
    return tables;
  }

  private static Map<String, ByteBuffer> woff2(byte[] bytes) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    Map<String, Integer> lengths = new LinkedHashMap<>();
    file.position(48);
    for (int i = 0; i < file.getChar(12); i++) {
      int flags = file.get() & 0xff;
      int number = flags & NAMED;
      String tag = NUMBERED.getOrDefault(number, String.valueOf(number));
      if (number == NAMED) {
        tag = tag(file, file.position());
        file.getInt();
      }
      int length = base128(file);
      int untransformed = tag.equals("glyf") || tag.equals("loca") ? 3 : 0;
      lengths.put(tag, flags >> 6 == untransformed ? length : base128(file));
    }
    Map<String, ByteBuffer> tables = new HashMap<>();
    try (InputStream in =
        new BrotliInputStream(new ByteArrayInputStream(bytes, file.position(), file.getInt(20)))) {
      for (Map.Entry<String, Integer> table : lengths.entrySet()) {
        tables.put(table.getKey(), next(in, table.getValue()));
      }
    }
    return tables;
  }

  private static ByteBuffer next(InputStream in, int length) throws IOException {
    byte[] table = in.readNBytes(length);
    if (table.length < length) {
      throw new IOException("it is cut short");
    }
    return ByteBuffer.wrap(table);
  }

  private static int base128(ByteBuffer file) {
    int value = 0;
    byte next;
    do {
      next = file.get();
      value = (value << 7) | (next & 0x7f);
    } while (next < 0);
    return value;
  }
}
