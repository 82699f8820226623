package dev.domotion.internal.capture.dom;

/** A {@link DomNode#detail} of each node in a closed shadow tree, which scripts cannot find. */
public record ClosedShadow() {}
