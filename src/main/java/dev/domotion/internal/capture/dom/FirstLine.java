package dev.domotion.internal.capture.dom;

import java.util.Map;

/**
 * A {@link DomNode#detail} of a block with a {@code ::first-line} rule.
 *
 * @param values the computed values in which the first line differs from the block
 */
public record FirstLine(Map<String, String> values) {}
