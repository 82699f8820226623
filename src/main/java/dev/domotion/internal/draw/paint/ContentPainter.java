package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.ContentPaint;
import dev.domotion.internal.draw.scene.Crisp;
import dev.domotion.internal.draw.scene.Graphic;
import dev.domotion.internal.draw.scene.Picture;
import dev.domotion.internal.support.svg.Element;

/** Draws replaced content. */
final class ContentPainter {
  private ContentPainter() {}

  static void paint(ContentPaint paint, Canvas canvas) {
    if (paint instanceof Picture picture) {
      canvas.add(
          canvas.images().use(picture.image(), picture.bounds(), picture.pixelated(), canvas));
    } else if (paint instanceof Graphic graphic) {
      GraphicPainter.paint(graphic, canvas);
    } else if (paint instanceof Crisp crisp) {
      canvas.group(Element.of("g").set("shape-rendering", "crispEdges"), crisp.content());
    }
  }
}
