package dev.domotion.internal.capture.agent;

import dev.domotion.internal.support.geom.Rect;

/**
 * Where a document's viewport is, in CSS pixels.
 *
 * @param x how far it is scrolled to the right
 * @param y how far it is scrolled down
 * @param width the width of the window
 * @param height the height of the window
 * @param zoom how far a mobile browser has zoomed in; below one for a page made for desktops
 * @param pageX the left edge of the page, which is negative where it overflows from right to left
 * @param pageWidth the width that it scrolls over
 * @param pageHeight the height that it scrolls over
 * @param scale the device pixel ratio
 */
public record View(
    double x,
    double y,
    double width,
    double height,
    double zoom,
    double pageX,
    double pageWidth,
    double pageHeight,
    double scale) {

  public Rect page() {
    return new Rect(pageX, 0, pageWidth, pageHeight);
  }

  public boolean zoomed() {
    return Math.abs(zoom - 1) > 1e-4;
  }
}
