package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.ImageRef;
import dev.domotion.internal.draw.scene.Texture;
import dev.domotion.internal.draw.scene.Tiles;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import java.util.Optional;

/** Paints the images and gradients of backgrounds, masks and border images. */
final class TilePainter {
  /** What rounding may add to or take from a tile, in pixels. */
  private static final double SLACK = 0.01;

  private TilePainter() {}

  static void paint(Tiles whole, Canvas canvas) {
    Tiles tiles = sliced(whole, canvas);
    Rect area = tiles.area().rect();
    Rect tile = tiles.tile();
    Point step = new Point(tile.width(), tile.height()).plus(tiles.gap());
    double dx = step.x() * Math.floor((area.x() + SLACK - tile.x()) / step.x());
    double dy = step.y() * Math.floor((area.y() + SLACK - tile.y()) / step.y());
    Rect first = tile.translate(dx, dy);
    if (first.outset(SLACK).contains(area)) {
      Tiles shown =
          new Tiles(
              tiles.area(), tiles.texture(), tiles.placement().translate(dx, dy), area, Point.ZERO);
      shown = isEnlarged(shown, canvas) ? sliced(shown, canvas) : shown;
      canvas.add(once(shown.texture(), shown.placement(), shown.area(), canvas));
      return;
    }
    Rect cell = new Rect(0, 0, tile.width(), tile.height());
    Element pattern =
        Element.of("pattern")
            .set("patternUnits", "userSpaceOnUse")
            .set("x", first.x())
            .set("y", first.y())
            .set("width", Numbers.format(step.x(), 6))
            .set("height", Numbers.format(step.y(), 6));
    Rect placement = tiles.placement().translate(-tile.x(), -tile.y());
    Canvas inCell = canvas.showing(cell);
    pattern.add(
        joined(tiles, first, inCell)
            .orElseGet(() -> once(tiles.texture(), placement, RoundRect.of(cell), inCell)));
    canvas.add(Element.shape(tiles.area()).set("fill", canvas.defs().url(pattern)));
  }

  /** Chromium blends the edge of an enlarged bitmap into the next copy, and a pattern does not. */
  private static Optional<Element> joined(Tiles tiles, Rect first, Canvas canvas) {
    if (!(tiles.texture() instanceof Texture.Bitmap bitmap)
        || !isEnlarged(tiles, canvas)
        || !tiles.gap().equals(Point.ZERO)
        || !tiles.placement().equals(tiles.tile())) {
      return Optional.empty();
    }
    Rect cell = new Rect(0, 0, first.width(), first.height());
    double across = cell.width() / bitmap.image().width();
    double down = cell.height() / bitmap.image().height();
    // Along an axis with one copy it repeats the edge.
    int columns = first.right() + SLACK < tiles.area().rect().right() ? 1 : 0;
    int rows = first.bottom() + SLACK < tiles.area().rect().bottom() ? 1 : 0;
    Rect placed =
        cell.inset(new Insets(-down * rows, -across * columns, -down * rows, -across * columns));
    Point size = new Point(placed.width(), placed.height());
    return Optional.ofNullable(
            canvas
                .images()
                .pictures()
                .wrapped(bitmap.image(), new Insets(rows, columns, rows, columns)))
        .map(image -> new Texture.Bitmap(image, size, false, bitmap.white()))
        .map(texture -> once(texture, placed, RoundRect.of(placed), canvas));
  }

  /** Whether a texture is a small bitmap that is smoothly enlarged, so that its edges matter. */
  private static boolean isEnlarged(Tiles tiles, Canvas canvas) {
    return tiles.texture() instanceof Texture.Bitmap bitmap
        && !bitmap.pixelated()
        && canvas.images().pictures().isSmallBitmap(bitmap.image())
        && Math.max(
                    tiles.placement().width() / bitmap.image().width(),
                    tiles.placement().height() / bitmap.image().height())
                * canvas.toDevice().magnification()
            > 1 + SLACK;
  }

  /** Cuts a slice out of its image: were it only clipped, its neighbours would bleed in. */
  private static Tiles sliced(Tiles tiles, Canvas canvas) {
    Rect placement = tiles.placement();
    if (!(tiles.texture() instanceof Texture.Bitmap bitmap) || placement.equals(tiles.tile())) {
      return tiles;
    }
    ImageRef image = bitmap.image();
    Matrix toSource =
        Matrix.scaling(image.width() / placement.width(), image.height() / placement.height())
            .times(Matrix.translation(-placement.x(), -placement.y()));
    Rect source = toSource.apply(tiles.tile()).outset(-SLACK).enclosing();
    Rect placed = toSource.isInvertible() ? toSource.inverse().apply(source) : placement;
    Point size = new Point(placed.width(), placed.height());
    ImageRef slice = source.isEmpty() ? null : canvas.images().pictures().slice(image, source);
    return slice == null
        ? tiles
        : new Tiles(
            tiles.area(),
            new Texture.Bitmap(slice, size, bitmap.pixelated(), bitmap.white()),
            placed,
            tiles.tile(),
            tiles.gap());
  }

  /**
   * An SVG would keep its proportions within a stretched rectangle, so a transform stretches it.
   */
  private static Element image(Texture.Bitmap bitmap, Rect placement, Canvas canvas) {
    Rect own = new Rect(0, 0, bitmap.size().x(), bitmap.size().y());
    if (Math.abs(own.width() - placement.width()) <= 1
        && Math.abs(own.height() - placement.height()) <= 1) {
      return canvas.images().use(bitmap.image(), placement, bitmap.pixelated(), canvas);
    }
    Matrix stretch =
        Matrix.translation(placement.x(), placement.y())
            .times(
                Matrix.scaling(placement.width() / own.width(), placement.height() / own.height()));
    return Element.of("g")
        .transform(stretch)
        .add(
            canvas
                .images()
                .use(bitmap.image(), own, bitmap.pixelated(), canvas.transformed(stretch)));
  }

  private static Element once(Texture texture, Rect placement, RoundRect area, Canvas canvas) {
    if (texture instanceof Texture.Gradient gradient) {
      return GradientPainter.fill(gradient, placement, area, canvas);
    }
    if (texture instanceof Texture.CrossFade fade) {
      return Element.of("g")
          .add(once(fade.from(), placement, area, canvas))
          .add(once(fade.to(), placement, area, canvas).set("opacity", fade.share()));
    }
    Texture.Bitmap bitmap = (Texture.Bitmap) texture;
    Element image = image(bitmap, placement, canvas);
    if (bitmap.white()) {
      image.set("filter", FilterPainter.whitening(canvas));
    }
    if (!area.isRounded() && area.rect().outset(SLACK).contains(placement)) {
      return image;
    }
    return Element.of("g").set("clip-path", ClipPaths.inside(canvas, area)).add(image);
  }
}
