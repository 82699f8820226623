package dev.domotion.internal.capture.dom;

import java.util.List;
import java.util.Map;

/**
 * A {@link DomNode#detail} of a document: what it asked for and did not get.
 *
 * @param sheets the HTTP status of each style sheet by its address; 0 where there was no answer
 * @param fonts the families of its web fonts
 */
public record LoadFailures(Map<String, Integer> sheets, List<String> fonts) {}
