package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;

/**
 * An area that is filled with copies of a texture.
 *
 * @param placement where the whole texture lies for one of the copies
 * @param tile the part of that which is repeated: all of it, but for a slice of a border image
 * @param gap the space between two copies
 */
public record Tiles(RoundRect area, Texture texture, Rect placement, Rect tile, Point gap)
    implements BoxPaint {
  /** The same tiles in another area. */
  public Tiles in(RoundRect other) {
    return new Tiles(other, texture, placement, tile, gap);
  }

  @Override
  public Rect bounds() {
    return area.rect();
  }
}
