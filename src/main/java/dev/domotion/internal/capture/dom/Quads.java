package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.geom.Point;
import java.util.List;

/**
 * A {@link DomNode#detail} of a node whose bounding box says too little: it is turned, or it is
 * split over lines or columns.
 *
 * @param pieces for each piece its four corners, clockwise from its own top left, in the
 *     coordinates of {@link DomNode#bounds()}
 */
public record Quads(List<List<Point>> pieces) {}
