package dev.domotion.internal.capture.dom;

import java.util.List;

/**
 * The calls that drew a 2D canvas since it was last cleared.
 *
 * @param calls a digest of all about them but their numbers
 * @param shapes their numbers, in device pixels
 * @param glyphs the places and extents of their texts, in device pixels
 * @param labels their texts
 * @param images the addresses of the images that they drew
 * @param unknown what they drew that no call describes, such as a video; usually empty
 */
public record CanvasCalls(
    String calls,
    List<Double> shapes,
    List<Double> glyphs,
    List<String> labels,
    List<String> images,
    String unknown) {}
