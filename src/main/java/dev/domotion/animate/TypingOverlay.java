package dev.domotion.animate;

import dev.domotion.internal.animate.timeline.CssText;
import dev.domotion.internal.support.geom.Point;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Text that appears a character at a time. {@link Overlay#typing} makes one. Immutable. */
public final class TypingOverlay implements Overlay {
  final String text;
  final Place place;
  final @Nullable Double fontSize;
  final @Nullable String color;
  final Duration delay;
  final Duration speed;
  final @Nullable String fieldColor;
  final double fieldWidth;
  final double fieldHeight;
  final boolean caret;

  /** Where the text goes: into the first match of a selector, or without one at a point. */
  record Place(@Nullable String selector, Point point) {}

  private TypingOverlay(
      String text,
      Place place,
      @Nullable Double fontSize,
      @Nullable String color,
      Duration delay,
      Duration speed,
      @Nullable String fieldColor,
      double fieldWidth,
      double fieldHeight,
      boolean caret) {
    if (!((fontSize == null || fontSize > 0) && fieldWidth >= 0 && fieldHeight >= 0)) {
      throw new IllegalArgumentException("Use a font size above zero, and no negative field size.");
    }
    this.text = text;
    this.place = place;
    this.fontSize = fontSize;
    this.color = color == null ? null : CssText.color(color);
    this.delay = Durations.checked(delay);
    this.speed = Durations.checked(speed);
    this.fieldColor = fieldColor == null ? null : CssText.color(fieldColor);
    this.fieldWidth = fieldWidth;
    this.fieldHeight = fieldHeight;
    this.caret = caret;
  }

  static TypingOverlay of(String text, Place place) {
    return new TypingOverlay(
        text, place, null, null, Duration.ofMillis(300), Duration.ofMillis(60), null, 0, 0, true);
  }

  /**
   * Sets the size of the text.
   *
   * @param size in CSS pixels
   * @return a changed copy
   */
  public TypingOverlay withFontSize(double size) {
    return new TypingOverlay(
        text, place, size, color, delay, speed, fieldColor, fieldWidth, fieldHeight, caret);
  }

  /**
   * Sets the colour of the text.
   *
   * @param css a CSS colour; by default the field's, or else light on a dark page and dark on a
   *     light one
   * @return a changed copy
   * @throws IllegalArgumentException if it is not written as a colour
   */
  public TypingOverlay withColor(String css) {
    return new TypingOverlay(
        text, place, fontSize, css, delay, speed, fieldColor, fieldWidth, fieldHeight, caret);
  }

  /**
   * Sets when the typing starts.
   *
   * @param time the time from the start of the frame's hold
   * @return a changed copy
   */
  public TypingOverlay withDelay(Duration time) {
    return new TypingOverlay(
        text, place, fontSize, color, time, speed, fieldColor, fieldWidth, fieldHeight, caret);
  }

  /**
   * Sets how fast the typing is.
   *
   * @param time the time for each character
   * @return a changed copy
   */
  public TypingOverlay withSpeed(Duration time) {
    return new TypingOverlay(
        text, place, fontSize, color, delay, time, fieldColor, fieldWidth, fieldHeight, caret);
  }

  /**
   * Puts a box behind the text from when the typing starts, which hides a placeholder.
   *
   * @param css the colour of the box
   * @return a changed copy
   * @throws IllegalArgumentException if it is not written as a colour
   */
  public TypingOverlay withFieldColor(String css) {
    return new TypingOverlay(
        text, place, fontSize, color, delay, speed, css, fieldWidth, fieldHeight, caret);
  }

  /**
   * Sets the size of the box behind the text.
   *
   * @param width the width at which the text wraps; zero to fit the text
   * @param height the least height
   * @return a changed copy
   */
  public TypingOverlay withFieldSize(double width, double height) {
    return new TypingOverlay(
        text, place, fontSize, color, delay, speed, fieldColor, width, height, caret);
  }

  /**
   * Shows or hides the caret.
   *
   * @param shown by default it follows the text, and then blinks until other typing starts
   * @return a changed copy
   */
  public TypingOverlay withCaret(boolean shown) {
    return new TypingOverlay(
        text, place, fontSize, color, delay, speed, fieldColor, fieldWidth, fieldHeight, shown);
  }
}
