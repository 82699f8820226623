package dev.domotion.internal.animate.resize;

import dev.domotion.internal.animate.timeline.Length;

/**
 * A change of an element's width or height, in milliseconds of the loop.
 *
 * @param ofWidth whether it is the width that changes
 */
public record SizeChange(
    boolean ofWidth, Length from, Length to, double start, double end, String easing) {
  boolean isInStepWith(SizeChange other) {
    return start == other.start && end == other.end && easing.equals(other.easing);
  }

  /**
   * Whether the two change different sides at once and at different paces, which no one track can
   * follow.
   */
  boolean clashesWith(SizeChange other) {
    return ofWidth != other.ofWidth
        && start < other.end
        && other.start < end
        && !isInStepWith(other);
  }
}
