package dev.domotion.internal.review.store;

/**
 * A picture in the output folder.
 *
 * @param path where it lies, relative to the report
 * @param width in pixels; 0 for an SVG and for a damaged PNG
 * @param height likewise
 */
public record StoredPicture(String path, int width, int height) {}
