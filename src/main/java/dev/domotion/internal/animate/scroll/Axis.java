package dev.domotion.internal.animate.scroll;

import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;

/** A direction of scrolling. */
enum Axis {
  X,
  Y;

  double of(Point point) {
    return this == X ? point.x() : point.y();
  }

  double sizeOf(Rect rect) {
    return this == X ? rect.width() : rect.height();
  }

  /** The point with its coordinate on this axis replaced. */
  Point with(Point point, double coordinate) {
    return this == X ? new Point(coordinate, point.y()) : new Point(point.x(), coordinate);
  }
}
