package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.geom.Rect;

/**
 * The part of a text node that lies on one line in one direction.
 *
 * @param bounds its bounding box, in the coordinates of {@link DomNode#bounds()}
 * @param start where it starts in {@link DomNode#text()}, in UTF-16 units
 * @param length how many units it takes
 */
public record TextBox(Rect bounds, int start, int length) {}
