package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.support.geom.Rect;

/**
 * Where the glyphs of an upright run were drawn.
 *
 * @param run the very object that the scene holds
 * @param ink the body of its letters, in pixels of the screenshot
 */
public record PaintedRun(ShapingRun run, Rect ink) {}
