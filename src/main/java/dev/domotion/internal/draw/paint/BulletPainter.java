package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Bullet;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import java.util.stream.IntStream;

/** Paints list bullets and disclosure triangles, with Chromium's measures. */
final class BulletPainter {
  private static final double TRIANGLE_TO_FONT_SIZE = 0.66;

  private BulletPainter() {}

  static void paint(Bullet bullet, double ascent, Canvas canvas) {
    Element shape =
        switch (bullet.kind()) {
          case DISC, CIRCLE -> {
            Rect box = symbolBox(bullet, (int) ascent);
            yield Element.shape(RoundRect.of(box, box.width()));
          }
          case SQUARE -> Element.rect(symbolBox(bullet, (int) ascent));
          case POINTING_RIGHT -> triangle(bullet, ascent, 0, 0, 0.86, 0.5, 0, 1);
          case POINTING_LEFT -> triangle(bullet, ascent, 1, 0, 0.14, 0.5, 1, 1);
          case POINTING_DOWN -> triangle(bullet, ascent, 0, 0.07, 0.5, 0.93, 1, 0.07);
        };
    canvas.add(
        bullet.kind() == Bullet.Kind.CIRCLE
            ? shape.set("fill", "none").stroke(bullet.color(), 1)
            : shape.fill(bullet.color()));
  }

  private static Rect symbolBox(Bullet bullet, int ascent) {
    int twoThirds = ascent * 2 / 3;
    int size = (twoThirds + 1) / 2;
    int top = 3 * (ascent - twoThirds) / 2;
    Rect box = bullet.box();
    return bullet.probe().font().vertical()
        ? new Rect(box.right() - top - size, box.bottom() - size - 1, size, size).snap()
        : new Rect(box.right() - size - 1, box.y() + top, size, size).snap();
  }

  private static Element triangle(Bullet bullet, double ascent, double... corners) {
    double size = TRIANGLE_TO_FONT_SIZE * bullet.probe().font().size();
    Matrix place = new Matrix(size, 0, 0, size, bullet.box().x(), bullet.box().y() + ascent - size);
    return Element.path(
        Outline.polygon(
            IntStream.range(0, 3)
                .mapToObj(i -> place.apply(new Point(corners[2 * i], corners[2 * i + 1])))
                .toList()));
  }
}
