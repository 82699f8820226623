package dev.domotion.internal.animate.resize;

import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;

/**
 * What holds still as an element changes its size. Each coordinate is a share of that size: 0 for
 * the left or the top, a half for the middle, and 1 for the right or the bottom.
 *
 * @param box the point of the element that stays in its place
 * @param content the point of the element that its content moves with
 */
record Anchor(Point box, Point content) {
  /** A box at another size. */
  Rect resized(Rect own, Point size) {
    return new Rect(
        own.x() + box.x() * (own.width() - size.x()),
        own.y() + box.y() * (own.height() - size.y()),
        size.x(),
        size.y());
  }

  /** How far the content moves when one box becomes another. */
  Point contentShift(Rect own, Rect now) {
    return new Point(
        now.x() - own.x() + content.x() * (now.width() - own.width()),
        now.y() - own.y() + content.y() * (now.height() - own.height()));
  }
}
