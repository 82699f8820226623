package dev.domotion.internal.draw.verify;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.browser.ScratchPage;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.capture.agent.ProtocolSession;
import dev.domotion.internal.support.io.Texts;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.function.Supplier;

/** Paints an SVG as an image, in which it can load and run nothing. */
public final class Rasterizer {
  private static final String RASTERIZE = Texts.script(Rasterizer.class, "rasterize.js");
  // Well inside the limits of a canvas, and of one protocol message.
  private static final int MAX_STRIP_PIXELS = 16 << 20;
  private static final int MAX_STRIP_ROWS = 16_384;

  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private Rasterizer() {}

  /** A picture's size, and the scale of the SVG in it; at zero the SVG is stretched to fit. */
  private record Sizes(int width, int height, double scale) {
    int stripRows() {
      return Math.max(1, Math.min(MAX_STRIP_ROWS, MAX_STRIP_PIXELS / width));
    }
  }

  /**
   * An SVG in the pixels of its screenshot. At a fractional scale those end a little before or
   * after the SVG does, so stretching it to their number would move every edge.
   */
  public static Image inPixelsOf(Host host, String markup, int width, int height, double scale) {
    return rasterize(host, markup, new Sizes(width, height, scale));
  }

  /** Begins {@link #inPixelsOf}, which the browser goes on with until the supplier is asked. */
  public static Supplier<Image> begin(
      Host host, String markup, int width, int height, double scale) {
    Sizes sizes = new Sizes(width, height, scale);
    if (height > sizes.stripRows()) {
      return () -> rasterize(host, markup, sizes);
    }
    return host.withScratch(
        1,
        first -> {
          Supplier<Image> pending = strip(first, markup, sizes, 0, height);
          // The scratch page may have been renewed since.
          return () ->
              host.withScratch(
                  1, now -> now.equals(first) ? pending.get() : rasterize(host, markup, sizes));
        });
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
    int rows = sizes.stripRows();
    return host.withScratch(
        1,
        scratch -> {
          if (height <= rows) {
            return strip(scratch, markup, sizes, 0, height).get();
          }
          int[] pixels = new int[Math.multiplyExact(width, height)];
          for (int top = 0; top < height; top += rows) {
            int[] strip =
                strip(scratch, markup, sizes, top, Math.min(rows, height - top)).get().pixels();
            System.arraycopy(strip, 0, pixels, top * width, strip.length);
          }
          return Image.wrap(width, height, pixels);
        });
  }

  /** Through the protocol, since Playwright's own evaluate is slow with long strings. */
  private static Supplier<Image> strip(
      ScratchPage scratch, String markup, Sizes sizes, int top, int rows) {
    Map<String, ?> job =
        Map.of(
            "markup",
            top == 0 ? markup : "",
            "width",
            sizes.width(),
            "height",
            sizes.height(),
            "scale",
            sizes.scale(),
            "top",
            top,
            "rows",
            rows);
    Supplier<JsonObject> reply =
        new ProtocolSession(scratch.page(), scratch.cdp())
            .start(
                "Runtime.evaluate",
                Map.of(
                    "expression",
                    RASTERIZE + "(" + Gsons.GSON.toJson(job) + ")",
                    "awaitPromise",
                    true,
                    "returnByValue",
                    true),
                PATIENCE);
    return () -> {
      JsonElement png = reply.get().getAsJsonObject("result").get("value");
      if (png == null || !png.isJsonPrimitive()) {
        throw new DomotionException(
            "Chromium cannot draw this SVG. Open it in a browser to see what is wrong with it.");
      }
      return Image.decode(Base64.getDecoder().decode(png.getAsString()));
    };
  }
}
