package dev.domotion.internal.draw.text;

import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.Set;

/**
 * A run as Chromium laid it out, in pixels from its anchor.
 *
 * @param ascent how far the baseline lies below the anchor
 * @param line the top and the size of a line that holds only this run
 * @param rules the bars of a formula, or the line of a decoration's probe
 * @param fontNames the PostScript names of the fonts that gave the glyphs
 */
public record ShapedRun(
    List<Placed> glyphs, double ascent, Rect line, List<Rect> rules, Set<String> fontNames) {
  /** A glyph with its origin and its advance, and whether it lies on its side. */
  public record Placed(Glyph glyph, Point origin, double advance, boolean sideways) {}
}
