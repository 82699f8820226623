package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.BlendMode;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;

/** Paints opacity, blending, clip paths and masks. */
final class EffectPainter {
  private EffectPainter() {}

  static void paint(Effect effect, Canvas canvas) {

    Rect shown = effect.bounds().outset(1).intersect(canvas.visible());
    Element group = Element.of("g");
    canvas.inside(group).showing(shown).draw(effect.content());
    if (group.children().isEmpty()) {
      return;
    }
    if (effect instanceof Effect.Opacity opacity) {
      group.set("opacity", opacity.alpha());
    } else if (effect instanceof Effect.Blend blend) {
      // Neither property has a presentation attribute.
      boolean blends = blend.mode() != BlendMode.NORMAL;
      group.set("style", blends ? "mix-blend-mode:" + blend.mode().keyword() : "isolation:isolate");
    } else if (effect instanceof Effect.PathClip clip) {
      Element path = Element.path(clip.path());
      group.set(
          "clip-path",
          ClipPaths.of(canvas, clip.evenOdd() ? path.set("clip-rule", "evenodd") : path));
    } else if (effect instanceof Effect.Mask mask) {
      group.set("mask", mask(mask, shown.enclosing(), canvas));
    }
    canvas.add(group);
  }

  private static String mask(Effect.Mask mask, Rect region, Canvas canvas) {
    Element definition = Element.of("mask").set("maskUnits", "userSpaceOnUse").at(region);
    if (!mask.luminance()) {
      definition.set("mask-type", "alpha");
    }
    canvas.inside(definition).showing(region).draw(mask.mask());
    return canvas.defs().url(definition);
  }
}
