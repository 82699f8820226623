package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.verdict.explain.DeclaredChanges.Change;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.CssProperty;
import dev.domotion.internal.verdict.facts.FactNode;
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
 * @param change the change of declarations behind it, if one is known
 */
record Edit(
    Kind kind,
    FactNode node,
    @Nullable FactNode context,
    Rect area,
    String property,
    String before,
    String after,
    @Nullable Change change) {

  static final String CREATED = "created";
  static final String REMOVED = "removed";
  static final String MOVED = "moved";
  static final String ORDER = "order of children";
  static final String TAG = "tag";
  static final String TEXT = "text";
  static final String FAILED = "failed to load";

  /** From the surest cause to the least sure. */
  enum Kind {
    /** A file did not arrive. */
    FAILURE,
    /** An element came, went or moved. */
    STRUCTURE,
    /** A text, an attribute or a property changed. */
    VALUE,
    /** A margin or an offset changed, which layout does by itself to one that is {@code auto}. */
    RESOLVED,
    /** A box changed its size or place, and nothing else accounts for that. */
    GEOMETRY,
    /** Something differs that the author did not change, such as a browser's default. */
    UNDECLARED
  }

  static Edit of(Kind kind, Pair pair, String property, String before, String after) {
    Rect area = inked(pair.before()).union(inked(pair.after()));
    return new Edit(kind, pair.after(), pair.after().parent(), area, property, before, after, null);
  }

  private static Rect inked(FactNode node) {
    int spill = node.fact().provenance().spill();
    return spill == 0 ? node.extent() : node.extent().union(node.box().outset(spill));
  }

  Edit by(@Nullable Change declared) {
    return new Edit(kind, node, context, area, property, before, after, declared);
  }

  boolean affectsLayout() {
    return kind != Kind.UNDECLARED && CssProperty.affectsLayout(property);
  }
}
