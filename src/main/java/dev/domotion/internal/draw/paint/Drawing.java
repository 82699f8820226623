package dev.domotion.internal.draw.paint;

import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.List;
import java.util.Map;

/**
 * A painted scene.
 *
 * @param root the SVG
 * @param textAreas where it has glyphs, in pixels of the screenshot
 * @param runs the upright ones among its runs of text
 * @param fonts the fonts that drew text, by the {@code font-family} that asked for them
 */
public record Drawing(
    Element root, List<Rect> textAreas, List<PaintedRun> runs, Map<String, DrawnFonts> fonts) {}
