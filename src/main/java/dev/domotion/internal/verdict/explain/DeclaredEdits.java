package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.verdict.explain.DeclaredChanges.Change;
import dev.domotion.internal.verdict.explain.DeclaredChanges.Declaration;
import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.CssProperty;
import dev.domotion.internal.verdict.facts.FactReader;
import dev.domotion.internal.verdict.facts.ProvenanceReader;
import dev.domotion.internal.verdict.facts.StableValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes edits of the declarations whose computed values the facts lack: any property at all. */
final class DeclaredEdits {
  private DeclaredEdits() {}

  static List<Edit> of(TreeMatch match, DeclaredChanges declared) {
    List<Edit> edits = new ArrayList<>();
    for (Pair pair : match.pairs()) {
      // The longhands of one declaration are one edit.
      Map<List<?>, List<Change>> byDeclaration =
          declared.of(pair).stream()
              .filter(change -> isOwnEdit(change, match))
              .collect(
                  Collectors.groupingBy(
                      change ->
                          List.of(
                              change.subject(),
                              change.sides().map(side -> side.winner().name()).toList()),
                      LinkedHashMap::new,
                      Collectors.toList()));
      byDeclaration.values().forEach(changes -> edits.add(edit(changes)));
    }
    return edits;
  }

  private static boolean isOwnEdit(Change change, TreeMatch match) {
    if (change.role() == PropertyRole.VARIABLE
        || change.subject().startsWith(ProvenanceReader.INHERITED)) {
      return false;
    }
    boolean computed =
        FactReader.PROPERTIES.contains(change.longhand()) || CssProperty.isAlias(change.longhand());
    boolean ownFact =
        change.role() != PropertyRole.UNDRAWN && !change.subject().contains("scrollbar");
    return !(computed && ownFact)
        && (change.role() != PropertyRole.LAYOUT || mayHaveEffect(change, match));
  }

  /** A property of layout that moved no box is no cause, unless it breaks lines. */
  private static boolean mayHaveEffect(Change change, TreeMatch match) {
    Pair pair = change.pair();
    return change.longhand().matches(".*(wrap|break|text|hyphen|tab|quotes|counter|ruby|line).*")
        || (pair.after().wording() != 0
            && change.longhand().matches("(align|justify|grid|flex|column|shape)-.*"))
        || Stream.concat(Stream.of(pair), pair.after().children().stream().map(match::pairOf))
            .anyMatch(
                each ->
                    each != null && (!each.shown() || Reflow.moved(each) || Reflow.resized(each)));
  }

  /** The edit of one declaration: under its own name if it changed several longhands. */
  static Edit edit(List<Change> changes) {
    Change first = changes.get(0);
    List<String> names = first.sides().map(side -> side.winner().name()).distinct().toList();
    boolean whole = names.size() == 1 && (changes.size() > 1 || first.sides().count() == 1);
    Function<@Nullable Declaration, String> value =
        side ->
            side == null
                ? "unset"
                : StableValues.css(whole ? side.winner().whole() : side.winner().value());
    String name =
        (first.subject().replaceFirst("^@.*?(?=::|$)", "")
                + " "
                + (whole ? names.get(0) : first.longhand()))
            .strip();
    return Edit.of(
            Kind.VALUE, first.pair(), name, value.apply(first.before()), value.apply(first.after()))
        .by(first);
  }
}
