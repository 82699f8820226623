package dev.domotion.internal.animate.scroll;

import org.jspecify.annotations.Nullable;

/**
 * How to record a scrolling demo.
 *
 * @param pattern its scrolls and pauses
 * @param speed in pixels a second, for scrolls that have no duration
 * @param selector the element to scroll; null for the window
 * @param prescroll whether to run through the page first, to wake lazy content
 */
public record ScrollPlan(
    ScrollPattern pattern, double speed, @Nullable String selector, boolean prescroll) {}
