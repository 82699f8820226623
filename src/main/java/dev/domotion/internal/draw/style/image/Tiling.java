package dev.domotion.internal.draw.style.image;

import dev.domotion.internal.draw.scene.Texture;
import dev.domotion.internal.draw.scene.Tiles;
import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sizes, places and repeats the image of a background or mask layer. Chromium measures the offset
 * of a tile between unsnapped boxes and then lays it off from the snapped one, and so does this.
 */
public final class Tiling {
  private Tiling() {}

  /** A stretch of one axis. */
  private record Span(double start, double length) {
    static Span across(Rect rect) {
      return new Span(rect.x(), rect.width());
    }

    static Span down(Rect rect) {
      return new Span(rect.y(), rect.height());
    }

    Rect by(Span down) {
      return new Rect(start, down.start, length, down.length);
    }

    Span snap() {
      return across(by(this).snap());
    }

    double end() {
      return start + length;
    }
  }

  /** Along one axis: a tile, the gap after it, and the stretch that is painted. */
  private record Axis(Span tile, double gap, Span painted) {}

  /**
   * The tiles of a layer, or null when none show.
   *
   * @param area the positioning area
   * @param target the area that is painted
   * @param scale device pixels to a CSS pixel
   */
  public static @Nullable Tiles of(
      Layer layer, CssImage image, Rect area, Rect target, double scale) {
    Point size = rounded(layer, size(layer, image, area), area.snap());
    if (!(size.x() > 0 && size.y() > 0)) {
      return null;
    }
    Point offset =
        Positions.resolve(layer.get("position"), area.width() - size.x(), area.height() - size.y());
    boolean stretch = image.hasNaturalSize();
    Axis x =
        axis(
            layer.repeat(true),
            size.x(),
            offset.x(),
            Span.across(area),
            Span.across(target),
            stretch,
            scale);
    Axis y =
        axis(
            layer.repeat(false),
            size.y(),
            offset.y(),
            Span.down(area),
            Span.down(target),
            stretch,
            scale);
    Rect painted = x.painted.by(y.painted).intersect(target.snap());
    Texture texture = painted.isEmpty() ? null : image.textureOfSize().apply(size);
    if (texture == null) {
      return null;
    }
    Rect tile = x.tile.by(y.tile);
    return new Tiles(RoundRect.of(painted), texture, tile, tile, new Point(x.gap, y.gap));
  }

  private static Point size(Layer layer, CssImage image, Rect unsnapped) {
    String keyword = layer.keyword("size");
    if (keyword.equals("cover")) {
      return floor(image.fitted(unsnapped.snap(), true));
    }
    if (keyword.equals("contain")) {
      Point size = image.fitted(unsnapped.snap(), false);
      return new Point(
          Math.max(1, Math.floor(size.x() + 0.5)), Math.max(1, Math.floor(size.y() + 0.5)));
    }
    Rect area = image.hasNaturalSize() ? unsnapped : unsnapped.snap();
    if (isAuto(layer, 0) && isAuto(layer, 1)) {
      return floor(image.defaultSize(area));
    }
    List<Value> given = layer.get("size");
    double width = Lengths.resolve(given.get(0), area.width());
    double height = Lengths.resolve(given.get(given.size() - 1), area.height());
    return floor(
        new Point(
            isAuto(layer, 0) ? image.widthAt(height, area) : width,
            isAuto(layer, 1) ? image.heightAt(width, area) : height));
  }

  /** The size after {@code round} has made a whole number of tiles fit. */
  private static Point rounded(Layer layer, Point size, Rect area) {
    boolean across = layer.repeat(true).equals("round");
    boolean down = layer.repeat(false).equals("round");
    double width = area.width() / Math.max(1, Math.round(area.width() / size.x()));
    double height = area.height() / Math.max(1, Math.round(area.height() / size.y()));
    if (across && !down) {
      height = isAuto(layer, 1) ? size.y() * width / size.x() : size.y();
    } else if (down && !across) {
      width = isAuto(layer, 0) ? size.x() * height / size.y() : size.x();
    }
    return across || down ? floor(new Point(width, height)) : size;
  }

  private static Axis axis(
      String repeat,
      double size,
      double position,
      Span area,
      Span target,
      boolean stretch,
      double scale) {
    Span snapped = target.snap();
    Span room = area.snap();
    double count = Math.floor(room.length / size);
    if (repeat.equals("space") && count > 1) {
      double gap = floor((room.length - count * size) / (count - 1));
      return new Axis(new Span(room.start, size), gap, snapped);
    }
    double offset = area.start - target.start + floor(position);
    if (repeat.equals("repeat") || repeat.equals("round")) {
      boolean single = offset <= 0 && offset + size >= target.length;
      return single && stretch
          ? stretched(offset, size, target.length, snapped)
          : new Axis(new Span(snapped.start + offset, size), 0, snapped);
    }
    double start = offset > 0 ? Math.floor(target.start + offset + 0.5) : snapped.start;
    double hidden = Math.min(offset, 0);
    Span painted = new Span(start, Math.min(size + hidden, snapped.end() - start)).snap();
    double shown = Math.min(size + hidden, target.length - Math.max(offset, 0));
    if (!stretch && painted.length > size + hidden) {
      painted =
          new Span(
              painted.start, Math.min(painted.length, Math.round((size + hidden) * scale) / scale));
    }
    // A gradient keeps its size, unless that would leave a sliver of the painted pixels bare.
    return stretch || painted.length > size + hidden
        ? stretched(hidden, size, stretch ? shown : size + hidden, painted)
        : new Axis(new Span(start + hidden, size), 0, painted);
  }

  /** A single tile, of which the length {@code shown} is fitted to whole pixels. */
  private static Axis stretched(double offset, double size, double shown, Span painted) {
    double scale = shown > 0 ? painted.length / shown : 1;
    return new Axis(new Span(painted.start + offset * scale, size * scale), 0, painted);
  }

  private static boolean isAuto(Layer layer, int axis) {
    List<Value> size = layer.get("size");
    return axis >= size.size() || !Lengths.isLength(size.get(axis));
  }

  private static Point floor(Point size) {
    return new Point(floor(size.x()), floor(size.y()));
  }

  /** Cuts a length to the 64ths of a pixel that Chromium lays out in. */
  private static double floor(double length) {
    return (long) (length * 64 + Math.copySign(1e-3, length)) / 64.0;
  }
}
