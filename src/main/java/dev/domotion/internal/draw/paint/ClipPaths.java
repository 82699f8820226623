package dev.domotion.internal.draw.paint;

import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;

/** Defines clips, each as the value of a {@code clip-path} attribute. */
final class ClipPaths {
  private ClipPaths() {}

  static String inside(Canvas canvas, RoundRect shape) {
    return of(canvas, Element.shape(shape));
  }

  /** All of an area but a hole. */
  static String outside(Canvas canvas, Rect area, RoundRect hole) {
    Outline frame = RoundRect.of(area.union(hole.rect()).outset(1)).outline().and(hole.outline());
    return of(canvas, Element.path(frame).set("clip-rule", "evenodd"));
  }

  static String of(Canvas canvas, Element shape) {
    return canvas.defs().url(Element.of("clipPath").add(shape));
  }
}
