package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;

/**
 * One shadow of a box.
 *
 * @param box the border box for an outer shadow, and the padding box for an inset one
 * @param caster the shape that is blurred, after spread and offset; the hole of an inset shadow
 * @param covered whether opaque paint hides all of the box, so that no hole need be cut for it
 */
public record BoxShadow(RoundRect box, RoundRect caster, Shadow shadow, boolean covered)
    implements BoxPaint {
  @Override
  public Rect bounds() {
    return shadow.inset() ? box.rect() : caster.rect().outset(Math.ceil(1.5 * shadow.blur()));
  }
}
