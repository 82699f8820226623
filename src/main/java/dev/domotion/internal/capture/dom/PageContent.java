package dev.domotion.internal.capture.dom;

import java.util.List;
import java.util.Map;

/**
 * All that was read from a page, apart from its screenshot.
 *
 * @param root the top document
 * @param resources the images that it shows
 * @param warnings what could not be read
 */
public record PageContent(DomNode root, Resources resources, List<String> warnings) {
  /** That of a page which was not read, because its screenshot was known. */
  public static final PageContent UNREAD =
      new PageContent(new DomNode(DomNode.DOCUMENT, 0), new Resources(Map.of()), List.of());
}
