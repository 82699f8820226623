package dev.domotion.internal.draw.export;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.export.ExportFormat;
import dev.domotion.export.PageOrientation;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.support.io.Texts;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Has Chromium paint an SVG and encode the result. */
final class Encoder {
  private static final String ENCODE = Texts.resource(Encoder.class, "encode.js");
  private static final String SHOW = Texts.resource(Encoder.class, "show.js");

  // The limits of a canvas in Chromium, and of the WebP format.
  private static final long MOST_PIXELS = 16_384L * 16_384;
  private static final int LONGEST_SIDE = 65_500;
  private static final int LONGEST_WEBP_SIDE = 16_383;

  private final Host host;

  Encoder(Host host) {
    this.host = host;
  }

  /** Returns the text if it is a CSS colour. SVG would paint a mistyped one black. */
  String checked(String color) {
    if (!Boolean.TRUE.equals(
        inBrowser(page -> page.evaluate("c => CSS.supports('color', c)", color)))) {
      throw new DomotionException(
          "The background \"" + color + "\" is not a CSS colour. Use #fff, navy or transparent.");
    }
    return color;
  }

  byte[] pixels(String markup, Size size, ExportFormat format, double quality) {
    int side = format == ExportFormat.WEBP ? LONGEST_WEBP_SIDE : LONGEST_SIDE;
    if (Math.max(size.width(), size.height()) > side
        || size.width() * size.height() > MOST_PIXELS) {
      throw new DomotionException(
          ("A %s of %s x %s pixels is too large: the limits are %s pixels a side and %s in all."
                  + " Use a smaller scale, or export SVG or PDF.")
              .formatted(format, size.width(), size.height(), side, MOST_PIXELS));
    }
    Map<String, Object> job =
        Map.of(
            "markup",
            markup,
            "width",
            (int) size.width(),
            "height",
            (int) size.height(),
            "type",
            format.mediaType(),
            "quality",
            quality);
    return Base64.getDecoder().decode((String) inBrowser(page -> page.evaluate(ENCODE, job)));
  }

  byte[] pdf(String markup, Size size, Optional<PageOrientation> orientation) {
    Page.PdfOptions paper = new Page.PdfOptions().setPageRanges("1").setPrintBackground(true);
    if (orientation.isPresent()) {
      paper.setFormat("A4").setLandscape(orientation.get() == PageOrientation.LANDSCAPE);
    } else {
      paper.setWidth(size.width() + "px").setHeight(size.height() + "px");
    }
    return inBrowser(
        scratch -> {
          try (Page page = scratch.context().newPage()) {
            page.evaluate(SHOW, Map.of("markup", markup, "fitted", orientation.isPresent()));
            return page.pdf(paper);
          }
        });
  }

  private <T> T inBrowser(Function<Page, T> work) {
    try {
      return host.withScratch(1, scratch -> work.apply(scratch.page()));
    } catch (PlaywrightException e) {
      throw new DomotionException("Chromium could not make the export. Try a smaller size.", e);
    }
  }
}
