package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import java.util.List;

/** Paints content with its reflections around it, which a blur then reads beyond the edges. */
final class MirrorPainter {
  private MirrorPainter() {}

  static void paint(Effect.Mirrored mirrored, Canvas canvas) {
    Rect area = mirrored.area();
    Rect tile = mirrored.tile();
    Element original =
        Element.of("g").set("clip-path", ClipPaths.inside(canvas, RoundRect.of(area)));
    canvas.inside(original).showing(area.intersect(canvas.visible())).draw(mirrored.content());
    if (mirrored.reach() == 0) {
      canvas.add(original);
      return;
    }
    String href = "#" + canvas.defs().define(original);
    Element pattern =
        Element.of("pattern")
            .set("patternUnits", "userSpaceOnUse")
            .at(new Rect(tile.x(), tile.y(), 2 * tile.width(), 2 * tile.height()));
    for (Point flip :
        List.of(new Point(1, 1), new Point(-1, 1), new Point(1, -1), new Point(-1, -1))) {
      Matrix reflection =
          Matrix.scaling(flip.x(), flip.y()).about(new Point(tile.right(), tile.bottom()));
      pattern.add(
          Element.of("use")
              .set("href", href)
              .transform(Matrix.translation(-tile.x(), -tile.y()).times(reflection)));
    }
    // Chromium draws a large pattern at a lower resolution, so it fills only the margin.
    Outline margin =
        RoundRect.of(mirrored.bounds().enclosing()).outline().and(RoundRect.of(area).outline());
    canvas.add(
        Element.path(margin).set("fill-rule", "evenodd").set("fill", canvas.defs().url(pattern)));
    canvas.add(Element.of("use").set("href", href));
  }
}
