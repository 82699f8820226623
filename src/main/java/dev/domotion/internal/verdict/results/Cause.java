package dev.domotion.internal.verdict.results;

/**
 * One change to an element. A value is empty where there is none, as before an element was added.
 *
 * @param element the element's label, such as {@code a.btn "Buy"}
 * @param path its ancestors, such as {@code main > div.card}, or empty
 * @param property a CSS property, or a word such as {@code text}, {@code added} or {@code removed}
 * @param before the baseline's value
 * @param after today's value
 */
public record Cause(String element, String path, String property, String before, String after) {}
