package dev.domotion.internal.animate.scroll;

import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;

/** Something that scrolls: the window of a page, or one of its elements. */
interface Scroller {
  Point position();

  /** The positions that it can take at present. It may grow as content loads. */
  Rect range();

  /** Its visible area. */
  Rect view();

  /** The position that brings an element to the start of the visible area. */
  Point positionOf(String selector);

  /** Goes to a position, or as near as it can, and lets the page react. */
  void scrollTo(Point position);
}
