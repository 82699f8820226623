package dev.domotion.internal.draw.verify;

import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.browser.ScratchPage;
import dev.domotion.internal.support.io.Texts;
import java.util.Base64;
import java.util.Map;

/** Paints an SVG as an image, in which it can load and run nothing. */
public final class Rasterizer {
  private static final String RASTERIZE = Texts.resource(Rasterizer.class, "rasterize.js");
  // Well inside the limits of a canvas, and of one protocol message.
  private static final int MAX_STRIP_PIXELS = 16 << 20;
  private static final int MAX_STRIP_ROWS = 16_384;

  private Rasterizer() {}

  /** A picture's size, and the scale of the SVG in it; at zero the SVG is stretched to fit. */
  private record Sizes(int width, int height, double scale) {}

  /**
   * An SVG in the pixels of its screenshot. At a fractional scale those end a little before or
   * after the SVG does, so stretching it to their number would move every edge.
   */
  public static Image inPixelsOf(Host host, String markup, int width, int height, double scale) {
    return rasterize(host, markup, new Sizes(width, height, scale));
  }

  /** The pixels of an SVG of some size in CSS pixels, transparent where it draws nothing. */
  public static Image rasterize(
      Host host, String markup, int cssWidth, int cssHeight, double scale) {
    int width = Math.max(1, (int) Math.round(cssWidth * scale));
    int height = Math.max(1, (int) Math.round(cssHeight * scale));
    return rasterize(host, markup, new Sizes(width, height, 0));
  }

  private static Image rasterize(Host host, String markup, Sizes sizes) {
    int width = sizes.width();
    int height = sizes.height();
    int rows = Math.max(1, Math.min(MAX_STRIP_ROWS, MAX_STRIP_PIXELS / width));
    return host.withScratch(
        1,
        scratch -> {
          if (height <= rows) {
            return strip(scratch, markup, sizes, 0, height);
          }
          int[] pixels = new int[Math.multiplyExact(width, height)];
          for (int top = 0; top < height; top += rows) {
            int[] strip =
                strip(scratch, markup, sizes, top, Math.min(rows, height - top)).pixels();
            System.arraycopy(strip, 0, pixels, top * width, strip.length);
          }
          return Image.wrap(width, height, pixels);
        });
  }

  private static Image strip(
      ScratchPage scratch, String markup, Sizes sizes, int top, int rows) {
    Object png =
        scratch
            .page()
            .evaluate(
                RASTERIZE,
                Map.of(
                    "markup", markup, "width", sizes.width(), "height", sizes.height(), "scale", sizes.scale(), "top", top, "rows", rows));
    if (png == null) {
      throw new DomotionException(
          "Chromium cannot draw this SVG. Open it in a browser to see what is wrong with it.");
    }
    return Image.decode(Base64.getDecoder().decode((String) png));
  }
}
