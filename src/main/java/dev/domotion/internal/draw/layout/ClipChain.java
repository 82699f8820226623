package dev.domotion.internal.draw.layout;

import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import org.jspecify.annotations.Nullable;

/**
 * An overflow clip, inside those of its containing blocks. Two chains are equal only if the same.
 */
final class ClipChain {
  /** The chain with no clip, in which all others end. */
  static final ClipChain NONE = new ClipChain(null, RoundRect.of(Rect.EVERYTHING));

  private final @Nullable ClipChain outer;
  private final RoundRect shape;
  private final int depth;

  private ClipChain(@Nullable ClipChain outer, RoundRect shape) {
    this.outer = outer;
    this.shape = shape;
    this.depth = outer == null ? 0 : outer.depth + 1;
  }

  ClipChain narrowedTo(@Nullable RoundRect inner) {
    return inner == null ? this : new ClipChain(this, inner);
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
