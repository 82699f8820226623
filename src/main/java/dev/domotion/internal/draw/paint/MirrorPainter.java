package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.support.geom.Matrix;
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
            .at(new Rect(area.x(), area.y(), 2 * area.width(), 2 * area.height()));
    for (Point flip :
        List.of(new Point(1, 1), new Point(-1, 1), new Point(1, -1), new Point(-1, -1))) {
      Matrix reflection =
          Matrix.scaling(flip.x(), flip.y()).about(new Point(area.right(), area.bottom()));
      pattern.add(
          Element.of("use")
              .set("href", href)
              .transform(Matrix.translation(-area.x(), -area.y()).times(reflection)));
    }
    canvas.add(Element.rect(mirrored.bounds().enclosing()).set("fill", canvas.defs().url(pattern)));
  }
}
