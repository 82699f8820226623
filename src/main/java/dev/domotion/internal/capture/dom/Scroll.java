package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.geom.Rect;

/**
 * A {@link DomNode#detail} of a scroller whose background scrolls with it.
 *
 * @param content the area that it scrolls over, from the top left of its padding box as it is now
 */
public record Scroll(Rect content) {}
