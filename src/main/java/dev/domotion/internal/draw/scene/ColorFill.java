package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;

/** A rounded rectangle in one colour. */
public record ColorFill(RoundRect shape, Color color) implements BoxPaint {
  @Override
  public Rect bounds() {
    return shape.rect();
  }
}
