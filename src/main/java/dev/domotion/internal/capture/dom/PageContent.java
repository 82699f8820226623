package dev.domotion.internal.capture.dom;

import java.util.List;

/**
 * All that was read from a page, apart from its screenshot.
 *
 * @param root the top document
 * @param resources the images that it shows
 * @param warnings what could not be read
 */
public record PageContent(DomNode root, Resources resources, List<String> warnings) {}
