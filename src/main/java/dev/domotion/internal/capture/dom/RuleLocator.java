package dev.domotion.internal.capture.dom;

import java.util.List;
import java.util.Map;

/** Looks up where a declaration stands, in the page if it is still there. It is slow. */
public interface RuleLocator {
  /** Knows of no rule. */
  RuleLocator NONE = questions -> Map.of();

  /**
   * The declaration that gives an element a value.
   *
   * @param backendId the element
   * @param longhand the property, which a shorthand may set
   * @param selector that of the rule, or empty if it is not known
   */
  record Question(int backendId, String longhand, String selector) {}

  /** A rule's selector, and the place of its declaration as {@code site.scss:212}. */
  record Answer(String selector, String place) {}

  /** The answers that can be had. */
  Map<Question, Answer> locate(List<Question> questions);
}
