package dev.domotion.internal.animate.scroll;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scrolling demo does.
 *
 * @param steps its scrolls and pauses
 * @param times how often they run, unless a place ends them
 * @param until the place up to which they repeat
 */
public record ScrollPattern(List<Step> steps, int times, @Nullable Place until) {
  /** Parses a pattern such as {@code 720px,2s until bottom}. */
  public static ScrollPattern parse(String text) {
    return new PatternParser(text).pattern();
  }

  sealed interface Step {}

  record Pause(double millis) implements Step {}

  /** A scroll; without {@code millis} it runs at the demo's speed. */
  record Scroll(Target target, @Nullable Double millis) implements Step {}

  sealed interface Target {
    Axis axis();
  }

  /** A signed distance in pixels, or in percent of the visible size. */
  record Distance(Axis axis, double amount, boolean percent) implements Target {}

  sealed interface Place extends Target {}

  /** The start or the end of an axis. */
  record Edge(Axis axis, boolean end) implements Place {}

  /** Where an element stands at the start of the visible area. */
  record At(Axis axis, String selector) implements Place {}
}
