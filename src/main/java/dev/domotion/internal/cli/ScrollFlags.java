package dev.domotion.internal.cli;

import dev.domotion.internal.animate.scroll.ScrollPattern;
import dev.domotion.internal.animate.scroll.ScrollPlan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code capture} that make a scrolling demo. */
final class ScrollFlags {
  private static final int DEFAULT_SPEED = 1500;

  @Option(
      names = "--scroll",
      paramLabel = "PATTERN",
      converter = Converters.ToScrollPattern.class,
      description =
          "Make an animated SVG that scrolls, as in 'down:bottom/8s' or '720px,2s until bottom'.")
  private @Nullable ScrollPattern pattern;

  @Option(
      names = "--scroll-speed",
      paramLabel = "PX/S",
      description = "The speed of scrolls that have no duration. Default: " + DEFAULT_SPEED + ".")
  private double speed = DEFAULT_SPEED;

  @Option(
      names = "--scroll-selector",
      paramLabel = "CSS",
      description = "Scroll this element, not the window.")
  private @Nullable String selector;

  @Option(
      names = "--no-prescroll",
      description = "Do not run through the page first to wake lazy content.")
  private boolean skipPrescroll;

  Optional<ScrollPlan> plan() {
    if (!(speed > 0 && Double.isFinite(speed))) {
      throw new IllegalArgumentException("--scroll-speed must be above 0.");
    }
    if (pattern == null && selector != null) {
      throw new IllegalArgumentException(
          "--scroll-selector needs a pattern. Add one, as in --scroll down:bottom.");
    }
    return Optional.ofNullable(pattern)
        .map(steps -> new ScrollPlan(steps, speed, selector, !skipPrescroll));
  }
}
