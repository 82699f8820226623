package dev.domotion.internal.draw.scene;

/**
 * An image that the page shows.
 *
 * @param key the hash of its bytes
 * @param width its natural width, or zero when it has none, as an SVG may not
 * @param height its natural height, or zero when it has none
 * @param ratio its natural width to its height, or zero when it has none
 */
public record ImageRef(String key, double width, double height, double ratio) {}
