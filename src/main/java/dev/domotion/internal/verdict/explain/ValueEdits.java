package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the texts, attributes and properties that changed, apart from those that only followed. */
final class ValueEdits {
  private static final Pattern PIXELS = Pattern.compile("-?\\d+(\\.\\d+)?px");

  private final TreeMatch match;
  private final List<String> properties;
  private final Predicate<Pair> untouched;
  private final List<Edit> edits = new ArrayList<>();
  private final Map<String, Integer> heirs = new TreeMap<>();

  /**
   * Compares each pair of elements in the properties that both captures know.
   *
   * @param untouched the pairs whose computed styles differ through no edit to them
   */
  ValueEdits(TreeMatch match, List<String> properties, Predicate<Pair> untouched) {
    this.untouched = untouched;
    this.match = match;
    this.properties = properties;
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
            || (changed(pair, "text-transform") && before.equalsIgnoreCase(after));
    if (!before.equals(after) && !restyled) {
      edits.add(Edit.of(Kind.VALUE, pair, "text", before, after));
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
      if (!changed(pair, property) || isDerived(pair, property)) {
        continue;
      }
      if (isInherited(pair, property)) {
        heirs.merge(property, 1, Integer::sum);
      } else {
        Kind kind = CssProperty.isResolvedByLayout(property) ? Kind.RESOLVED : Kind.VALUE;
        own.put(
            property,
            Edit.of(
                kind, pair, property, pair.before().value(property), pair.after().value(property)));
      }
    }
    if (!own.isEmpty() && !untouched.test(pair)) {
      CssProperty.SHORTHANDS.forEach((shorthand, sides) -> fold(pair, shorthand, sides, own));
      edits.addAll(own.values());
    }
  }

  /** Makes one edit of those to several sides. */
  private static void fold(Pair pair, String shorthand, List<String> sides, Map<String, Edit> own) {
    List<Edit> changed = sides.stream().filter(own::containsKey).map(own::get).toList();
    if (changed.size() > 1) {
      own.keySet().removeAll(sides);
      String before = shorthand(sides, pair.before()::value);
      String after = shorthand(sides, pair.after()::value);
      own.put(shorthand, Edit.of(changed.get(0).kind(), pair, shorthand, before, after));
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
    Pair parent = match.pairOf(pair.after().parent());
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
