package dev.domotion.internal.verdict.explain;

import java.util.List;

/**
 * The elements of one capture.
 *
 * @param properties the CSS properties that each shown element has a value for
 * @param elements in tree order; each is at most one level deeper than the one before
 */
public record Facts(List<String> properties, List<Fact> elements) {
  /** What a plain image has. */
  public static final Facts NONE = new Facts(List.of(), List.of());

  public Facts {
    properties = List.copyOf(properties);
    elements = List.copyOf(elements);
  }
}
