package dev.domotion.internal.browser.fonts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.settings.Settings;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A user's font file, with what its tables say of it. The offsets are those of the OpenType
 * specification.
 *
 * @param descriptors its weight, slant, width and line metrics, for a {@code FontFace}
 */
@SuppressWarnings("ArrayRecordComponent") // Files are never compared.
record FontFile(byte[] bytes, String family, Map<String, String> descriptors) {
  private static final List<String> WIDTHS =
      List.of("50%", "62.5%", "75%", "87.5%", "100%", "112.5%", "125%", "150%", "200%");
  private static final int FAMILY = 1;
  private static final int TYPOGRAPHIC_FAMILY = 16;
  private static final int MACINTOSH = 1;
  private static final int US_ENGLISH = 0x409;

  static FontFile read(Path path) {
    byte[] bytes = Disk.read(path);
    try {
      Map<String, ByteBuffer> tables = FontTables.of(bytes);
      return new FontFile(bytes, familyIn(table(tables, "name")), descriptorsOf(tables));
    } catch (IOException e) {
      throw noFont(path, String.valueOf(e.getMessage()), e);
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      throw noFont(path, "it is damaged", e);
    }
  }

  private static Map<String, String> descriptorsOf(Map<String, ByteBuffer> tables)
      throws IOException {
    ByteBuffer os2 = table(tables, "OS/2");
    ByteBuffer lines = table(tables, "hhea");
    int em = table(tables, "head").getChar(18);
    Map<String, String> descriptors = new TreeMap<>();
    descriptors.put("weight", weights(tables.get("fvar"), Math.max(1, os2.getChar(4))));
    descriptors.put("stretch", WIDTHS.get(Math.min(Math.max(os2.getChar(6), 1), 9) - 1));
    descriptors.put("style", (os2.getChar(62) & 1) == 0 ? "normal" : "italic");
    // Windows would take other tables than macOS and Linux do.
    descriptors.put("ascentOverride", percent(lines.getShort(4), em));
    descriptors.put("descentOverride", percent(lines.getShort(6), em));
    descriptors.put("lineGapOverride", percent(lines.getShort(8), em));
    return descriptors;
  }

  private static String weights(@Nullable ByteBuffer axes, int fixed) {
    for (int i = 0; axes != null && i < axes.getChar(8); i++) {
      int axis = axes.getChar(4) + i * axes.getChar(10);
      if (FontTables.tag(axes, axis).equals("wght")) {
        return Math.max(1, axes.getShort(axis + 4)) + " " + axes.getShort(axis + 12);
      }
    }
    return String.valueOf(fixed);
  }

  private static String familyIn(ByteBuffer names) throws IOException {
    String family = null;
    int best = -1;
    for (int i = 0; i < names.getChar(2); i++) {
      int entry = 6 + 12 * i;
      int kind = names.getChar(entry + 6);
      int rank =
          (kind == TYPOGRAPHIC_FAMILY ? 2 : 0) + (names.getChar(entry + 4) == US_ENGLISH ? 1 : 0);
      if ((kind == FAMILY || kind == TYPOGRAPHIC_FAMILY) && rank > best) {
        byte[] text = new byte[names.getChar(entry + 8)];
        names.get(names.getChar(4) + names.getChar(entry + 10), text);
        family = new String(text, names.getChar(entry) == MACINTOSH ? ISO_8859_1 : UTF_16BE);
        best = rank;
      }
    }
    if (family == null) {
      throw new IOException("it has no family name");
    }
    return family.strip();
  }

  private static String percent(int units, int em) {
    return String.format(Locale.ROOT, "%.4f%%", 100.0 * Math.abs(units) / em);
  }

  private static ByteBuffer table(Map<String, ByteBuffer> tables, String tag) throws IOException {
    ByteBuffer table = tables.get(tag);
    if (table == null) {
      throw new IOException("it has no " + tag + " table");
    }
    return table;
  }

  private static DomotionException noFont(Path path, String reason, Exception cause) {
    return new DomotionException(
        "The setting %s names %s, which is no font: %s. Give a .ttf, .otf, .woff or .woff2 file."
            .formatted(Settings.FONT_FILES, path.toAbsolutePath(), reason),
        cause);
  }
}
