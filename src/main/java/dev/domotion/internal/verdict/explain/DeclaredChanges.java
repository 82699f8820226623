package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.capture.dom.Properties;
import dev.domotion.internal.draw.cascade.Cascade;
import dev.domotion.internal.draw.cascade.Winner;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.FactNode;
import dev.domotion.internal.verdict.facts.StableValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The longhands for which the author now declares something else. */
final class DeclaredChanges {
  private static final int LONGHANDS_OF_ALL = 100;
  private static final int LONGHANDS_OF_FEW = 4;

  private final Map<Pair, List<Change>> changes = new HashMap<>();

  /** A winning declaration with its block. */
  record Declaration(Winner winner, AuthorBlock block) {}

  /** One longhand of an element or of its part. A side is null where nothing is declared. */
  record Change(
      Pair pair,
      String subject,
      String longhand,
      @Nullable Declaration before,
      @Nullable Declaration after) {
    PropertyRole role() {
      return PropertyRole.of(subject, longhand);
    }

    /** The declarations that there are, today's first. */
    Stream<Declaration> sides() {
      return Stream.of(after, before).filter(Objects::nonNull);
    }

    /** Whether the same declaration wins, and only a variable in it has another value. */
    boolean isByVariable() {
      return before != null
          && after != null
          && before.winner().written().equals(after.winner().written());
    }

    /**
     * Whether it may be a longhand that only one build knows. A browser gives {@code all: unset} or
     * {@code font: inherit} as all the longhands that it has, once one of them is set apart.
     */
    private boolean mayBeExpansion() {
      Declaration only = before == null ? after : after == null ? before : null;
      if (only == null || !only.winner().plain() || Properties.NAMES.contains(longhand)) {
        return false;
      }
      return blocks(before == null ? pair.before() : pair.after()).stream()
          .filter(twin -> twin.selector().equals(only.block().selector()))
          .anyMatch(twin -> isSpelledOut(twin.declarations()));
    }

    /**
     * Whether a rule lists the longhands of {@code all}, or of a shorthand of this one's family.
     */
    private boolean isSpelledOut(String declarations) {
      List<String> all = List.of(declarations.split("; ", -1));
      String family = longhand.replaceFirst("(?<=\\w)-.*", "-");
      // SVG's paint has no such shorthands.
      return all.size() >= LONGHANDS_OF_ALL
          || (!family.matches("(stroke|fill|marker|stop|flood)-")
              && all.stream().filter(each -> each.startsWith(family)).count() >= LONGHANDS_OF_FEW);
    }
  }

  /** Resolves the cascade of those elements whose blocks are not the same to the letter. */
  DeclaredChanges(List<Pair> pairs, Cascade cascade, boolean otherBrowser) {
    List<Pair> differing =
        pairs.stream()
            .filter(pair -> pair.shown() && !say(pair.before()).equals(say(pair.after())))
            .toList();
    List<List<AuthorBlock>> distinct =
        differing.stream()
            .flatMap(pair -> Stream.of(blocks(pair.before()), blocks(pair.after())))
            .distinct()
            .toList();
    List<Map<String, Map<String, Winner>>> resolved = cascade.resolve(distinct);
    Map<List<AuthorBlock>, Map<String, Map<String, Winner>>> winners = new HashMap<>();
    for (int i = 0; i < distinct.size(); i++) {
      winners.put(distinct.get(i), resolved.get(i));
    }
    for (Pair pair : differing) {
      List<Change> found =
          compare(
              pair,
              winners.getOrDefault(blocks(pair.before()), Map.of()),
              winners.getOrDefault(blocks(pair.after()), Map.of()));
      found.removeIf(
          change ->
              change.role() == PropertyRole.INERT || (otherBrowser && change.mayBeExpansion()));
      changes.put(pair, found);
    }
  }

  List<Change> of(Pair pair) {
    return changes.getOrDefault(pair, List.of());
  }

  static List<AuthorBlock> blocks(FactNode node) {
    return node.fact().provenance().blocks();
  }

  /** What an element's blocks say, whatever their selectors and files are called. */
  private static List<List<?>> say(FactNode node) {
    return blocks(node).stream()
        .<List<?>>map(block -> List.of(block.subject(), block.declarations(), block.variables()))
        .toList();
  }

  private static List<Change> compare(
      Pair pair, Map<String, Map<String, Winner>> before, Map<String, Map<String, Winner>> after) {
    List<Change> found = new ArrayList<>();
    for (String subject : keys(before, after)) {
      Map<String, Winner> then = before.getOrDefault(subject, Map.of());
      Map<String, Winner> now = after.getOrDefault(subject, Map.of());
      for (String longhand : keys(then, now)) {
        Winner old = then.get(longhand);
        Winner fresh = now.get(longhand);
        if (old == null || fresh == null || !StableValues.equivalent(old.value(), fresh.value())) {
          found.add(
              new Change(
                  pair,
                  subject,
                  longhand,
                  declaration(old, pair.before()),
                  declaration(fresh, pair.after())));
        }
      }
    }
    return found;
  }

  private static @Nullable Declaration declaration(@Nullable Winner winner, FactNode node) {
    return winner == null ? null : new Declaration(winner, blocks(node).get(winner.block()));
  }

  private static Set<String> keys(Map<String, ?> one, Map<String, ?> other) {
    Set<String> keys = new LinkedHashSet<>(other.keySet());
    keys.addAll(one.keySet());
    return keys;
  }
}
