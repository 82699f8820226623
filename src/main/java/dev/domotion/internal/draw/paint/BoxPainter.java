package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.BackdropFilter;
import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.BoxPaint;
import dev.domotion.internal.draw.scene.BoxShadow;
import dev.domotion.internal.draw.scene.ColorFill;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Tiles;
import dev.domotion.internal.support.svg.Element;

/** Hands each kind of box paint to its painter. */
final class BoxPainter {
  private BoxPainter() {}

  static void paint(BoxPaint paint, Canvas canvas) {
    if (paint instanceof ColorFill fill) {
      canvas.add(Element.shape(fill.shape()).fill(fill.color()));
    } else if (paint instanceof Tiles tiles) {
      TilePainter.paint(tiles, canvas);
    } else if (paint instanceof Border border) {
      BorderPainter.paint(border, canvas);
    } else if (paint instanceof BoxShadow shadow) {
      ShadowPainter.paint(shadow, canvas);
    } else if (paint instanceof BackdropFilter unresolved) {
      canvas.draw(unresolved.content());
    } else if (paint instanceof Effect.Filtered filtered) {
      FilterPainter.paint(filtered, canvas);
    } else if (paint instanceof Effect.Mirrored mirrored) {
      MirrorPainter.paint(mirrored, canvas);
    } else if (paint instanceof Effect effect) {
      EffectPainter.paint(effect, canvas);
    }
  }
}
