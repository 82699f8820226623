package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.verdict.explain.DeclaredChanges.Change;
import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.CssProperty;
import dev.domotion.internal.verdict.facts.FactNode;
import dev.domotion.internal.verdict.facts.StableValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the texts, attributes and properties that changed, apart from those that only followed. */
final class ValueEdits {
  private static final Pattern PIXELS = Pattern.compile("-?\\d+(\\.\\d+)?px");

  private final TreeMatch match;
  private final List<String> properties;
  private final @Nullable DeclaredChanges declared;
  private final List<Edit> edits = new ArrayList<>();
  private final Map<String, Integer> heirs = new TreeMap<>();

  /**
   * Compares each pair of elements in the properties that both captures know.
   *
   * @param declared what the author changed; null if not all rules are known
   */
  ValueEdits(TreeMatch match, List<String> properties, @Nullable DeclaredChanges declared) {
    this.match = match;
    this.properties = properties;
    this.declared = declared;
    for (Pair pair : match.pairs()) {
      if (pair.shown()) {
        compareText(pair);
        compareAttributes(pair);
        compareStyle(pair);
      }
    }
  }

  List<Edit> edits() {
    return edits;
  }

  /** For each property, how many elements inherited a change to it. */
  Map<String, Integer> heirs() {
    return heirs;
  }

  private void compareText(Pair pair) {
    String before = pair.before().fact().text();
    String after = pair.after().fact().text();
    boolean restyled =
        changed(pair, "visibility")
            || changed(pair, "content")
            || (changed(pair, "text-transform") && before.equalsIgnoreCase(after));
    if (!before.equals(after) && !restyled) {
      edits.add(Edit.of(Kind.VALUE, pair, Edit.TEXT, before, after));
    }
  }

  private void compareAttributes(Pair pair) {
    Map<String, String> before = pair.before().fact().attributes();
    Map<String, String> after = pair.after().fact().attributes();
    Set<String> names = new TreeSet<>(before.keySet());
    names.addAll(after.keySet());
    for (String name : names) {
      String old = before.getOrDefault(name, "none");
      String now = after.getOrDefault(name, "none");
      if (!old.equals(now)) {
        edits.add(Edit.of(Kind.VALUE, pair, name, old, now));
      }
    }
  }

  private void compareStyle(Pair pair) {
    Map<String, Edit> own = new LinkedHashMap<>();
    for (String property : properties) {
      if (!changed(pair, property)) {
        continue;
      }
      Change change = declarationOf(pair, property);
      boolean stated =
          change != null
              && change.longhand().equals(property)
              && change
                  .sides()
                  .noneMatch(
                      side ->
                          side.winner().value().matches("(?i)currentcolor|inherit|initial|unset"));
      if (!stated && isDerived(pair, property)) {
        continue;
      }
      if (!stated && isInherited(pair, property)) {
        heirs.merge(property, 1, Integer::sum);
      } else {
        own.put(
            property,
            Edit.of(
                    kindOf(pair, property, change),
                    pair,
                    property,
                    pair.before().value(property),
                    pair.after().value(property))
                .by(change));
      }
    }
    if (!own.isEmpty()) {
      CssProperty.SHORTHANDS.forEach((shorthand, sides) -> fold(pair, shorthand, sides, own));
      edits.addAll(own.values());
    }
  }

  private Kind kindOf(Pair pair, String property, @Nullable Change change) {
    boolean resolved = CssProperty.isResolvedByLayout(property);
    if (declared == null) {
      return resolved ? Kind.RESOLVED : Kind.VALUE;
    }
    boolean byAttribute =
        property.matches("fill|stroke") || (pair.after().isPart() && property.equals("content"));
    boolean exact =
        change != null
            && (!resolved
                || change.longhand().equals(property)
                || CssProperty.isAlias(change.longhand()));
    return exact || byAttribute ? Kind.VALUE : Kind.UNDECLARED;
  }

  /** The change of declarations that best accounts for a computed value. */
  private @Nullable Change declarationOf(Pair pair, String property) {
    if (declared == null) {
      return null;
    }
    DeclaredChanges known = declared;
    FactNode node = pair.after();
    // A part is styled through its owner, and an element of a shadow tree also through a host.
    return node.lineage()
        .map(match::pairOf)
        .filter(Objects::nonNull)
        .flatMap(each -> known.of(each).stream())
        .filter(
            change -> reaches(change, node) && CssProperty.areRelated(change.longhand(), property))
        .filter(
            change -> change.longhand().equals(property) || !properties.contains(change.longhand()))
        .min(Comparator.comparing(change -> !change.longhand().equals(property)))
        .orElse(null);
  }

  private static boolean reaches(Change change, FactNode node) {
    String subject = change.subject();
    if (subject.contains("::part")) {
      return true;
    }
    if (!node.isPart()) {
      return change.pair().after().equals(node) && !subject.contains("::");
    }
    return change.pair().after().equals(node.owner())
        && subject.contains(node.tag().startsWith("::") ? node.tag() : "::");
  }

  /** Makes one edit of those to several sides. */
  private static void fold(Pair pair, String shorthand, List<String> sides, Map<String, Edit> own) {
    List<Edit> changed = sides.stream().filter(own::containsKey).map(own::get).toList();
    if (changed.size() > 1) {
      own.keySet().removeAll(sides);
      Edit surest = Collections.min(changed, Comparator.comparing(Edit::kind));
      String before = shorthand(sides, pair.before()::value);
      String after = shorthand(sides, pair.after()::value);
      own.put(
          shorthand, Edit.of(surest.kind(), pair, shorthand, before, after).by(surest.change()));
    }
  }

  private static String shorthand(List<String> sides, Function<String, String> valueOf) {
    List<String> values = sides.stream().map(valueOf).toList();
    int needed = 4;
    while (needed > 1 && values.get(needed - 1).equals(values.get(Math.max(0, needed - 3)))) {
      needed--;
    }
    return String.join(" ", values.subList(0, needed));
  }

  /** Whether it is {@code currentcolor}, a length in {@code em}, or the origin of a resized box. */
  private static boolean isDerived(Pair pair, String property) {
    return switch (property) {
      case "color", "font-size" -> false;
      case "transform-origin" ->
          pair.before().value(property).isEmpty()
              || pair.after().value(property).isEmpty()
              || Reflow.resized(pair);
      default ->
          same(pair, property, pair, "color") || inProportion(pair, property, pair, "font-size");
    };
  }

  private boolean isInherited(Pair pair, String property) {
    Pair parent = match.above(pair.after());
    return parent != null
        && CssProperty.isInherited(property)
        && (same(pair, property, parent, property)
            || inProportion(pair, property, parent, property));
  }

  private static boolean changed(Pair pair, String property) {
    return !StableValues.equivalent(pair.before().value(property), pair.after().value(property));
  }

  private static boolean same(Pair pair, String property, Pair other, String otherProperty) {
    return pair.before().value(property).equals(other.before().value(otherProperty))
        && pair.after().value(property).equals(other.after().value(otherProperty));
  }

  private static boolean inProportion(
      Pair pair, String property, Pair other, String otherProperty) {
    return changed(other, otherProperty)
        && Math.abs(growth(pair, property) - growth(other, otherProperty)) < 0.002;
  }

  /** The factor by which a length grew; NaN when it is no length. */
  private static double growth(Pair pair, String property) {
    return pixels(pair.after().value(property)) / pixels(pair.before().value(property));
  }

  private static double pixels(String value) {
    return PIXELS.matcher(value).matches()
        ? Double.parseDouble(value.substring(0, value.length() - 2))
        : Double.NaN;
  }
}
