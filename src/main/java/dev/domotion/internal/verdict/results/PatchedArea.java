package dev.domotion.internal.verdict.results;

import dev.domotion.image.Box;

/**
 * A part of an SVG that was cut from the screenshot.
 *
 * @param box where it lies, in pixels of the screenshot
 * @param reason why it is not drawn as vectors
 */
public record PatchedArea(Box box, String reason) {}
