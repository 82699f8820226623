package dev.domotion.internal.draw.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Set;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;

/**
 * Leaves a PDF's fonts only their outlines. PDFBox and FontBox would read their maps of characters
 * and names as well, and warn of every oddity there in whichever log the user's project has.
 */
final class PdfFonts {
  private static final Set<String> OUTLINE_TABLES =
      Set.of("head", "hhea", "hmtx", "maxp", "loca", "glyf", "CFF ");

  private PdfFonts() {}

  static void keepOutlines(COSDocument document) throws IOException {
    for (COSObject object : document.getObjectsByType(COSName.FONT)) {
      if (object.getObject() instanceof COSDictionary font) {
        font.removeItem(COSName.TO_UNICODE);
        COSDictionary descriptor = font.getCOSDictionary(COSName.FONT_DESC);
        COSStream file = descriptor == null ? null : descriptor.getCOSStream(COSName.FONT_FILE2);
        if (file != null) {
          hideOtherTables(file);
        }
      }
    }
  }

  /** A table is passed over once the directory lists it under an unknown tag. */
  private static void hideOtherTables(COSStream file) throws IOException {
    byte[] bytes;
    try (InputStream in = file.createInputStream()) {
      bytes = in.readAllBytes();
    }
    int tables = ByteBuffer.wrap(bytes).getChar(4);
    for (int entry = 12; entry < 12 + 16 * tables; entry += 16) {
      if (!OUTLINE_TABLES.contains(new String(bytes, entry, 4, UTF_8))) {
        bytes[entry] = '~';
      }
    }
    file.removeItem(COSName.FILTER);
    try (OutputStream out = file.createOutputStream()) {
      out.write(bytes);
    }
  }
}
