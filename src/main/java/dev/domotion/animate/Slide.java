package dev.domotion.animate;

import dev.domotion.internal.animate.timeline.CssText;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How an {@link SvgOverlay} enters or leaves its frame. Immutable. */
public final class Slide {
  final Side side;
  final Duration duration;
  final @Nullable String easing;
  final Duration delay;

  /** The sides of a frame. */
  public enum Side {
    /** The upper side. */
    TOP,
    /** The lower side. */
    BOTTOM,
    /** The left side. */
    LEFT,
    /** The right side. */
    RIGHT
  }

  private Slide(Side side, Duration duration, @Nullable String easing, Duration delay) {
    this.side = side;
    this.duration = Durations.checked(duration);
    this.easing = easing == null ? null : CssText.easing(easing);
    this.delay = Durations.checked(delay);
  }

  /**
   * A slide with no delay.
   *
   * @param side the edge of the frame that it passes
   * @param duration how long it takes
   * @return the slide
   */
  public static Slide of(Side side, Duration duration) {
    return new Slide(side, duration, null, Duration.ZERO);
  }

  /**
   * Sets the easing.
   *
   * @param function a CSS easing function; by default {@code ease-out} going in and {@code ease-in}
   *     going out
   * @return a changed copy
   * @throws IllegalArgumentException if it is no easing function
   */
  public Slide withEasing(String function) {
    return new Slide(side, duration, function, delay);
  }

  /**
   * Sets the delay.
   *
   * @param time the time between the slide and the nearer end of the frame's hold
   * @return a changed copy
   */
  public Slide withDelay(Duration time) {
    return new Slide(side, duration, easing, time);
  }
}
