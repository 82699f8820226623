package dev.domotion.internal.draw.text;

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

  /** One layer of a glyph. */
  public sealed interface Layer {}

  /** A filled outline, in the text's colour unless it has its own. */
  public record Fill(Outline outline, boolean evenOdd, @Nullable Color color) implements Layer {}

  /** A picture, with the transform that places its unit square. */
  public record Bitmap(String dataUrl, Matrix placement) implements Layer {}
}
