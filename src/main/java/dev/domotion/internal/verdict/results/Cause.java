package dev.domotion.internal.verdict.results;

/**
 * One change to an element. A value is empty where there is none, as before an element was added.
 *
 * @param element the element's label, such as {@code a.btn "Buy"}
 * @param path its ancestors, such as {@code main > div.card}, or empty
 * @param property a CSS property, or a word such as {@code text}, {@code added} or {@code removed}
 * @param before the baseline's value
 * @param after today's value
 * @param source where today's value comes from, such as {@code .btn at site.css:212}, or empty
 * @param effects what follows from it and is not listed apart, such as {@code 12 elements
 *     restyled}, or empty
 * @param subject the element in short, with nothing that only this page has: {@code a.btn}
 * @param key equal for the same change on any page, at any size and in any place
 */
public record Cause(
    String element,
    String path,
    String property,
    String before,
    String after,
    String source,
    String effects,
    String subject,
    String key) {

  /** A cause of which no more is known. */
  public Cause(String element, String path, String property, String before, String after) {
    this(
        element,
        path,
        property,
        before,
        after,
        "",
        "",
        element,
        String.join("\n", element, property, before, after));
  }
}
