package dev.domotion.internal.capture.dom;

/**
 * A {@link DomNode#detail} of an element whose children are the browser's own, such as alt text.
 */
public record InnerTree() {}
