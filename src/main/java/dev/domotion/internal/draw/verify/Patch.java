package dev.domotion.internal.draw.verify;

import dev.domotion.image.Box;

/**
 * A region that the drawing got wrong, and that is cut from the screenshot instead.
 *
 * @param box the region, in pixels of the screenshot
 * @param reason why, in a few words
 * @param element the element that most likely paints there
 */
public record Patch(Box box, String reason, String element) {}
