package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.support.geom.Rect;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two trees of facts.
 *
 * @param kind how sure it is to be a cause
 * @param node the element: today's, unless it was removed
 * @param context today's parent of the element, within which layout may have felt the edit
 * @param area where the element was and is
 * @param property a CSS property, an attribute, or a word such as {@code text}
 * @param before the baseline's value
 * @param after today's value
 */
record Edit(
    Kind kind,
    FactNode node,
    @Nullable FactNode context,
    Rect area,
    String property,
    String before,
    String after) {

  /** From the surest cause to the least sure. */
  enum Kind {
    /** An element came or went. */
    STRUCTURE,
    /** A text, an attribute or a property changed. */
    VALUE,
    /** A margin or an offset changed, which layout does by itself to one that is {@code auto}. */
    RESOLVED,
    /** A box changed its size or place, and nothing else accounts for that. */
    GEOMETRY
  }

  static Edit of(Kind kind, TreeMatch.Pair pair, String property, String before, String after) {
    Rect area = pair.before().extent().union(pair.after().extent());
    return new Edit(kind, pair.after(), pair.after().parent(), area, property, before, after);
  }

  boolean affectsLayout() {
    return CssProperty.affectsLayout(property);
  }
}
