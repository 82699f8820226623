package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import java.util.List;
import java.util.stream.DoubleStream;

/** What a background layer, a mask layer or a border image shows: an image or a gradient. */
public sealed interface Texture {
  /**
   * This texture in white, with its alpha kept. As a mask it then gives the same result in viewers
   * that know only masks by luminance.
   */
  Texture whitened();

  /**
   * An image that is laid out at some size, which matters to an SVG, and stretched over its tile.
   */
  record Bitmap(ImageRef image, Point size, boolean pixelated, boolean white) implements Texture {
    @Override
    public Texture whitened() {
      return new Bitmap(image, size, pixelated, true);
    }
  }

  /**
   * A gradient.
   *
   * @param frame takes the gradient's own space to the unit square of its tile
   * @param stops from 0 to 1, to be joined as SVG does: in sRGB, without premultiplying
   */
  record Gradient(Kind kind, Matrix frame, List<Stop> stops, boolean repeating) implements Texture {
    @Override
    public Texture whitened() {
      List<Stop> white =
          stops.stream()
              .map(stop -> new Stop(stop.offset, Color.WHITE.withAlpha(stop.color.alpha())))
              .toList();
      return new Gradient(kind, frame, white, repeating);
    }
  }

  /** One texture faded in over another, which is their mix as long as both are opaque. */
  record CrossFade(Texture from, Texture to, double share) implements Texture {
    @Override
    public Texture whitened() {
      return new CrossFade(from.whitened(), to.whitened(), share);
    }
  }

  /** How a point of a gradient's own space gives a place among its stops. */
  enum Kind {
    /** Its x. */
    LINEAR,
    /** Its distance from the origin. */
    RADIAL,
    /** Its angle in turns, clockwise from the top. */
    CONIC
  }

  /** A colour at a place along a gradient. */
  record Stop(double offset, Color color) {
    /** The stop at an offset between this one and the next. */
    public Stop towards(Stop next, double at) {
      double share = next.offset > offset ? (at - offset) / (next.offset - offset) : 0;
      return new Stop(
          at,
          new Color(
              color.red() + (next.color.red() - color.red()) * share,
              color.green() + (next.color.green() - color.green()) * share,
              color.blue() + (next.color.blue() - color.blue()) * share,
              color.alpha() + (next.color.alpha() - color.alpha()) * share));
    }

    /** How far two colours are apart over black or over white, in levels of 255. */
    public double distance(Stop other) {
      Color a = color;
      Color b = other.color;
      double cover = a.alpha() - b.alpha();
      return 255
          * DoubleStream.of(
                  a.red() * a.alpha() - b.red() * b.alpha(),
                  a.green() * a.alpha() - b.green() * b.alpha(),
                  a.blue() * a.alpha() - b.blue() * b.alpha())
              .map(overBlack -> Math.max(Math.abs(overBlack), Math.abs(overBlack - cover)))
              .max()
              .orElseThrow();
    }
  }
}
