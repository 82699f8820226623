package dev.domotion.internal.capture.dom;

/**
 * A {@link DomNode#detail} of each box that Chromium made a stacking context.
 *
 * @param paintOrder its rank in Chromium's painting, which alone orders the top layer
 */
public record Stacking(int paintOrder) {}
