package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.BoxShadow;
import dev.domotion.internal.draw.scene.Shadow;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;

/** Paints box shadows. */
final class ShadowPainter {
  private ShadowPainter() {}

  static void paint(BoxShadow shadow, Canvas canvas) {
    canvas.add(shadow.shadow().inset() ? inset(shadow, canvas) : outer(shadow, canvas));
  }

  private static Element outer(BoxShadow shadow, Canvas canvas) {
    Element shape = blurred(Element.shape(shadow.caster()), shadow.caster(), shadow, canvas);
    if (shadow.covered()) {
      return shape;
    }
    return shape.set(
        "clip-path", ClipPaths.outside(canvas, shadow.bounds(), cut(shadow.box(), canvas)));
  }

  private static Element inset(BoxShadow shadow, Canvas canvas) {
    RoundRect hole = shadow.caster();
    if (hole.rect().isEmpty()) {
      return Element.shape(shadow.box()).fill(shadow.shadow().color());
    }
    // Chromium's frame is no wider than the blur, so its shadow is a little fainter than the ideal.
    Shadow css = shadow.shadow();
    Rect around = shadow.box().rect().outset(css.blur() + Math.max(0, -css.spread()));
    Rect area = around.union(around.translate(css.offset().x(), css.offset().y()));

    Element frame =
        Element.path(RoundRect.of(area).outline().and(hole.outline())).set("fill-rule", "evenodd");
    return blurred(frame, hole.withRect(area), shadow, canvas)
        .set("clip-path", ClipPaths.inside(canvas, cut(shadow.box(), canvas)));
  }

  private static Element blurred(Element shape, RoundRect bounds, BoxShadow shadow, Canvas canvas) {
    double sigma = shadow.shadow().blur() / 2;
    Color color = shadow.shadow().color();
    // Skia rounds a shadow's alpha down and a filter's to the nearest, which adds up over a stack.
    shape.fill(
        sigma > 0 && !color.isOpaque()
            ? color.withAlpha(Math.max(0, color.alpha() - 1 / 255.0))
            : color);
    return sigma > 0 ? shape.set("filter", Blurs.filterForShape(canvas, sigma, bounds)) : shape;
  }

  /** Chromium cuts a shadow to a square box without smoothing the cut. */
  private static RoundRect cut(RoundRect box, Canvas canvas) {
    Matrix toDevice = canvas.toDevice();
    return box.isRounded() || !toDevice.isUpright()
        ? box
        : RoundRect.of(toDevice.inverse().apply(toDevice.apply(box.rect()).snap()));
  }
}
