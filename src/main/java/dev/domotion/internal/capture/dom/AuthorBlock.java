package dev.domotion.internal.capture.dom;

import java.util.Map;

/**
 * The declarations of one rule, as they apply to an element.
 *
 * @param selector the selector that matched, or words such as "the style attribute"
 * @param sheet the address of its file; empty if it has none
 * @param subject empty for the element itself; else a pseudo-element, after any condition that no
 *     script can test, such as a container query
 * @param declarations their text, without the custom properties that nothing in sight uses
 * @param variables the element's values of the custom properties that they use
 */
public record AuthorBlock(
    String selector,
    String sheet,
    String subject,
    String declarations,
    Map<String, String> variables) {}
