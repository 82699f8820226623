package dev.domotion.internal.draw.text;

import dev.domotion.internal.draw.scene.BlendMode;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The look of a glyph about its origin, in thousandths of the font size with y pointing down.
 *
 * @param layers one plain outline for most glyphs; several, or a picture, for a colour font
 */
public record Glyph(List<Layer> layers) {
  /** Units to the font size. */
  public static final double UNITS = 1000;

  /** Whether it has colours of its own. */
  public boolean isColored() {
    return layers.stream().anyMatch(layer -> !(layer instanceof Fill fill) || fill.color() != null);
  }

  /** One layer of a glyph. */
  public sealed interface Layer {}

  /** A filled outline, in the text's colour unless it has its own. */
  public record Fill(Outline outline, boolean evenOdd, @Nullable Color color) implements Layer {}

  /**
   * An outline filled with a gradient.
   *
   * @param geometry the ends of a linear gradient as x and y, or the two circles of a radial one as
   *     x, y and radius
   * @param placement from the geometry's coordinates to the glyph's
   */
  public record Shaded(
      Outline outline, boolean evenOdd, List<Double> geometry, Matrix placement, List<Stop> stops)
      implements Layer {}

  /** A colour of a gradient, at an offset from 0 to 1. */
  public record Stop(double offset, Color color) {}

  /** Layers that show only inside an outline. */
  public record Clipped(Outline outline, boolean evenOdd, List<Layer> layers) implements Layer {}

  /** Layers that show as far as those of a mask are bright. */
  public record Masked(List<Layer> mask, List<Layer> layers) implements Layer {}

  /** Layers that are put together first, and then laid on those below as one. */
  public record Blended(BlendMode mode, double alpha, List<Layer> layers) implements Layer {}

  /** A picture, with the transform that places its unit square. */
  public record Bitmap(String dataUrl, Matrix placement) implements Layer {}
}
