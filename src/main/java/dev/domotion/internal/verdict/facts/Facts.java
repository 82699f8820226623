package dev.domotion.internal.verdict.facts;

import java.util.List;

/**
 * The elements of one capture.
 *
 * @param properties the CSS properties that each shown element has a value for
 * @param elements in tree order; each is at most one level deeper than the one before
 * @param withProvenance false for those of a baseline of format 1, which has none
 */
public record Facts(List<String> properties, List<Fact> elements, boolean withProvenance) {
  /** What a plain image has. */
  public static final Facts NONE = new Facts(List.of(), List.of(), false);

  public Facts {
    properties = List.copyOf(properties);
    elements = List.copyOf(elements);
  }

  /** These facts as a baseline of format 1 would have them. */
  public Facts withoutProvenance() {
    return new Facts(properties, elements.stream().map(Fact::withoutProvenance).toList(), false);
  }

  public boolean knowsAllRules() {
    return withProvenance
        && elements.stream()
            .noneMatch(fact -> fact.provenance().unknown().equals(Provenance.RULES_UNREAD));
  }
}
