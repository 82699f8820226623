package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.geom.Rect;

/**
 * Marks an element of a large document whose style and content were not read, and gives its box.
 */
public record OutOfSight(Rect bounds) {}
