package dev.domotion.internal.capture.dom;

/** A {@link DomNode#detail} of the top document: the way back to the files of its rules. */
public record RuleSource(RuleLocator locator) {}
