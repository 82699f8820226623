package dev.domotion.internal.verdict.baseline;

import dev.domotion.image.Image;
import dev.domotion.internal.browser.Environment;
import dev.domotion.internal.draw.paint.DrawnFonts;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.verdict.facts.Facts;
import java.nio.ByteBuffer;
import java.util.Map;

/**
 * All that a baseline's SVG holds.
 *
 * @param drawing the SVG without metadata, patches included
 * @param pixels the {@linkplain #hash hash} of the screenshot that belongs to it
 * @param environment where it was captured
 * @param fonts for each {@code font-family} that the page asked for, the fonts that drew it
 * @param facts its elements
 */
record Recording(
    Element drawing,
    String pixels,
    Environment environment,
    Map<String, DrawnFonts> fonts,
    Facts facts) {

  /** The version of the format that is written, and the latest that is read. */
  static final int FORMAT = 2;

  /** A hash that survives lossless recompression, which may recolour transparent pixels. */
  static String hash(Image image) {
    StringBuilder rows = new StringBuilder();
    ByteBuffer row = ByteBuffer.allocate(image.width() * Integer.BYTES);
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        int pixel = image.pixel(x, y);
        row.putInt(x * Integer.BYTES, pixel >>> 24 == 0 ? 0 : pixel);
      }
      rows.append(Hashes.sha256(row.array()));
    }
    return Hashes.sha256(rows.toString());
  }
}
