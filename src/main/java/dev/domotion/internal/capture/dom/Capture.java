package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/**
 * One state of a page. Every later stage works from this alone.
 *
 * @param region what was captured, in whole CSS pixels of the top document
 * @param scale device pixels to a CSS pixel
 * @param screenshot the region as a PNG, which nothing may change
 * @param content the page's tree and resources
 * @param warnings what went wrong while the page settled
 * @param pending what the page had not finished, as phrases such as {@code the script /app.js}
 */
@SuppressWarnings("ArrayRecordComponent") // Captures are never compared, and a copy would be large.
public record Capture(
    Rect region,
    double scale,
    byte[] screenshot,
    PageContent content,
    List<String> warnings,
    List<String> pending) {

  /** A capture of a page with nothing pending. */
  public Capture(
      Rect region, double scale, byte[] screenshot, PageContent content, List<String> warnings) {
    this(region, scale, screenshot, content, warnings, List.of());
  }

  public Capture with(PageContent read) {
    return new Capture(region, scale, screenshot, read, warnings, pending);
  }
}
