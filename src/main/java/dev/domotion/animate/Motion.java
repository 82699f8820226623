package dev.domotion.animate;

import dev.domotion.internal.animate.timeline.CssText;
import dev.domotion.internal.animate.timeline.Length;
import dev.domotion.internal.animate.timeline.TransformText;
import java.time.Duration;

/**
 * An animation within a frame: a property of some elements changes while the frame is held. It acts
 * on the elements as they were captured, so capture them in their full size and opacity. Immutable.
 */
public final class Motion {
  final String selector;
  final Property property;
  final String from;
  final String to;
  final Duration duration;
  final String easing;
  final Duration delay;

  /** What a motion can change. */
  public enum Property {
    /**
     * A CSS transform such as {@code scaleX(0.5)}, about the element's {@code transform-origin}.
     */
    TRANSFORM,
    /** A number from 0 to 1. */
    OPACITY,
    /**
     * A length; a percentage is of the parent's width. The box grows from the edge that the page's
     * layout holds still, and nothing else moves.
     */
    WIDTH,
    /** As {@link #WIDTH}, for the height. */
    HEIGHT,
    /** A length; a percentage is of the element's width. */
    TRANSLATE_X,
    /** A length; a percentage is of the element's height. */
    TRANSLATE_Y;

    /** Returns the value, or throws if this property cannot take it. */
    String checked(String value) {
      switch (this) {
        case TRANSFORM -> TransformText.parse(value);
        case OPACITY -> CssText.opacity(value);
        case WIDTH, HEIGHT, TRANSLATE_X, TRANSLATE_Y -> Length.parse(value);
      }
      return value.strip();
    }
  }

  private Motion(
      String selector,
      Property property,
      String from,
      String to,
      Duration duration,
      String easing,
      Duration delay) {
    this.selector = selector;
    this.property = property;
    this.from = property.checked(from);
    this.to = property.checked(to);
    this.duration = Durations.checked(duration);
    this.easing = CssText.easing(easing);
    this.delay = Durations.checked(delay);
  }

  /**
   * A linear motion that starts with the frame's hold.
   *
   * @param selector a CSS selector; every element that it matches moves
   * @param property what changes
   * @param from the value until the motion starts
   * @param to the value from when it ends
   * @param duration how long it takes
   * @return the motion
   * @throws IllegalArgumentException if the property cannot take one of the values
   */
  public static Motion of(
      String selector, Property property, String from, String to, Duration duration) {
    return new Motion(selector, property, from, to, duration, "linear", Duration.ZERO);
  }

  /**
   * Sets the easing.
   *
   * @param function a CSS easing function, such as {@code ease-out}
   * @return a changed copy
   * @throws IllegalArgumentException if it is no easing function
   */
  public Motion withEasing(String function) {
    return new Motion(selector, property, from, to, duration, function, delay);
  }

  /**
   * Starts later.
   *
   * @param time the time from the start of the frame's hold
   * @return a changed copy
   */
  public Motion withDelay(Duration time) {
    return new Motion(selector, property, from, to, duration, easing, time);
  }
}
