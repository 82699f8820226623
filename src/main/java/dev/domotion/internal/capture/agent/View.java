package dev.domotion.internal.capture.agent;

import dev.domotion.internal.support.geom.Rect;

/**
 * Where a document's viewport is, in CSS pixels.
 *
 * @param x how far it is scrolled to the right
 * @param y how far it is scrolled down
 * @param windowX as {@code x}, for the window of which a phone's screen may show only a part
 * @param windowY as {@code y}, for that window
 * @param width the width of the window
 * @param height the height of the window
 * @param zoom how far a mobile browser has zoomed in; below one for a page made for desktops
 * @param pageX the left edge of the page, which is negative where it overflows from right to left
 * @param pageWidth the width that it scrolls over
 * @param pageHeight the height that it scrolls over
 * @param scale the device pixel ratio
 * @param hasBody false for a document that is not HTML
 */
public record View(
    double x,
    double y,
    double windowX,
    double windowY,
    double width,
    double height,
    double zoom,
    double pageX,
    double pageWidth,
    double pageHeight,
    double scale,
    boolean hasBody) {

  public Rect page() {
    return new Rect(pageX, 0, pageWidth, pageHeight);
  }

  public boolean zoomed() {
    return Math.abs(zoom - 1) > 1e-4;
  }
}
