package dev.domotion.internal.capture.dom;

import java.util.Map;

/**
 * The files behind a page's paint.
 *
 * @param images each image that the captured region may show, by its address
 */
public record Resources(Map<String, Resource> images) {}
