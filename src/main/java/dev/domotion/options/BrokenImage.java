package dev.domotion.options;

/**
 * An {@code <img>} that failed to load.
 *
 * @param url the address that failed
 * @param alt its alternative text, or an empty one
 * @param width its width in CSS pixels; 0 if the page leaves that to the picture
 * @param height its height, likewise
 */
public record BrokenImage(String url, String alt, int width, int height) {}
