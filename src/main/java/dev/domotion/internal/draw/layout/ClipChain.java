package dev.domotion.internal.draw.layout;

import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An overflow clip, inside those of its containing blocks. Two chains are equal only if the same.
 */
final class ClipChain {
  /** The chain with no clip, in which all others end. */
  static final ClipChain NONE = new ClipChain(null, RoundRect.of(Rect.EVERYTHING), Point.ZERO);

  private final @Nullable ClipChain outer;
  private final RoundRect shape;
  private final Point shift;
  private final int depth;

  private ClipChain(@Nullable ClipChain outer, RoundRect shape, Point shift) {
    this.shift = shift;
    this.outer = outer;
    this.shape = shape;
    this.depth = outer == null ? 0 : outer.depth + 1;
  }

  ClipChain narrowedTo(@Nullable RoundRect inner) {
    return inner == null ? this : new ClipChain(this, inner, Point.ZERO);
  }

  /** This chain for content that lies a fraction of a pixel from its place in the layout. */
  private ClipChain shifted(Point by) {
    return by.length() < 0.001 ? this : new ClipChain(this, NONE.shape, by);
  }

  /**
   * This chain for what scrolls from a point. Chromium puts that on a whole device pixel, which at
   * a fractional scale few CSS pixels are.
   */
  ClipChain scrolledFrom(Point origin, double scale) {
    Point at = origin;
    for (ClipChain link = this; link != null; link = link.outer) {
      at = at.plus(link.shift);
    }
    return shifted(toDevicePixel(at, scale));
  }

  /** The way from a point to the nearest device pixel, with halves rounded away from zero. */
  private static Point toDevicePixel(Point point, double scale) {
    DoubleUnaryOperator way =
        length ->
            Math.copySign(Math.floor(Math.abs(length) * scale + 0.500001), length) / scale - length;
    return new Point(way.applyAsDouble(point.x()), way.applyAsDouble(point.y()));
  }

  /** How far this link moves its content. One that does has no clip. */
  Point shift() {
    return shift;
  }

  RoundRect shape() {
    return shape;
  }

  int depth() {
    return depth;
  }

  /** The first so many clips of this chain. */
  ClipChain upTo(int count) {
    ClipChain chain = this;
    while (chain.depth > count && chain.outer != null) {
      chain = chain.outer;
    }
    return chain;
  }

  /** The clips that this chain shares with another. */
  ClipChain sharedWith(ClipChain other) {
    ClipChain mine = upTo(other.depth);
    ClipChain theirs = other.upTo(depth);
    while (!mine.equals(theirs)) {
      mine = mine.upTo(mine.depth - 1);
      theirs = theirs.upTo(theirs.depth - 1);
    }
    return mine;
  }
}
