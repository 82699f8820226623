package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Rect;

/** A path in one colour: filled, or stroked when {@code strokeWidth} is above zero. */
public record Shape(Outline outline, Color color, double strokeWidth) implements Node {
  public static Shape filled(Outline outline, Color color) {
    return new Shape(outline, color, 0);
  }

  @Override
  public Rect bounds() {
    return outline.bounds().outset(2 * strokeWidth);
  }
}
