package dev.domotion.animate;

import dev.domotion.internal.support.geom.Point;
import java.time.Duration;

/**
 * Something drawn over a frame that is not in the page. Its coordinates are CSS pixels from the
 * frame's top left corner. It comes and goes with its frame.
 */
public sealed interface Overlay permits TypingOverlay, TapOverlay, SvgOverlay {
  /**
   * Text that is typed at a point, 60 ms a character, after 300 ms. In a text field it has the
   * field's font, and near the start of an empty one its position too. Elsewhere it has a 14 px
   * monospace font.
   *
   * @param text what is typed
   * @param x the left end of the text
   * @param y the baseline of the first line
   * @return the overlay
   */
  static TypingOverlay typing(String text, double x, double y) {
    return TypingOverlay.of(text, new TypingOverlay.Place(null, new Point(x, y)));
  }

  /**
   * Text that is typed into an element, as the element would show it, 60 ms a character, after 300
   * ms. It replaces the element's placeholder or text.
   *
   * @param text what is typed
   * @param selector a CSS selector, whose first match is typed into
   * @return the overlay
   */
  static TypingOverlay typing(String text, String selector) {
    return TypingOverlay.of(text, new TypingOverlay.Place(selector, Point.ZERO));
  }

  /**
   * The ripple of a tap or a click, after 50 ms.
   *
   * @param x its centre from the left
   * @param y its centre from the top
   * @return the overlay
   */
  static TapOverlay tap(double x, double y) {
    return new TapOverlay(x, y, Duration.ofMillis(50));
  }

  /**
   * Another SVG, scaled to fit a box.
   *
   * @param markup the SVG; its scripts and its links to other files are dropped
   * @param x the left of the box
   * @param y the top of the box
   * @param width the width of the box
   * @param height the height of the box
   * @return the overlay
   * @throws IllegalArgumentException if the width or the height is not above zero
   */
  static SvgOverlay svg(String markup, double x, double y, double width, double height) {
    return new SvgOverlay(markup, x, y, width, height, null, null);
  }
}
