package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.capture.dom.Properties;
import dev.domotion.internal.draw.cascade.Cascade;
import dev.domotion.internal.draw.cascade.Winner;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The longhands for which the author now declares something else. */
final class DeclaredChanges {
  private final Map<Pair, List<Change>> changes = new HashMap<>();

  /** One longhand of an element or of its part. A winner is null where nothing is declared. */
  record Change(String subject, String longhand, @Nullable Winner before, @Nullable Winner after) {
    PropertyRole role() {
      return PropertyRole.of(subject, longhand);
    }

    /**
     * Whether it may be a longhand that only one build knows. A browser gives {@code all: unset} or
     * {@code font: inherit} as all the longhands that it has, once one of them is set apart.
     */
    private boolean mayBeExpansion() {
      Winner only = before == null ? after : after == null ? before : null;
      return only != null && only.plain() && !Properties.NAMES.contains(longhand);
    }
  }

  /** Resolves the cascade of those elements whose blocks are not the same to the letter. */
  DeclaredChanges(List<Pair> pairs, Cascade cascade, boolean otherBrowser) {
    List<Pair> differing =
        pairs.stream()
            .filter(pair -> pair.shown() && !blocks(pair.before()).equals(blocks(pair.after())))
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
      changes.put(
          pair,
          compare(
                  winners.getOrDefault(blocks(pair.before()), Map.of()),
                  winners.getOrDefault(blocks(pair.after()), Map.of()))
              .stream()
              .filter(change -> !(otherBrowser && change.mayBeExpansion()))
              .toList());
    }
  }

  List<Change> of(Pair pair) {
    return changes.getOrDefault(pair, List.of());
  }

  private static List<AuthorBlock> blocks(FactNode node) {
    return node.fact().provenance().blocks();
  }

  private static List<Change> compare(
      Map<String, Map<String, Winner>> before, Map<String, Map<String, Winner>> after) {
    List<Change> found = new ArrayList<>();
    for (String subject : keys(before, after)) {
      Map<String, Winner> then = before.getOrDefault(subject, Map.of());
      Map<String, Winner> now = after.getOrDefault(subject, Map.of());
      for (String longhand : keys(then, now)) {
        Change change = new Change(subject, longhand, then.get(longhand), now.get(longhand));
        if (!StableValues.equivalent(value(change.before()), value(change.after()))
            && change.role() != PropertyRole.INERT) {
          found.add(change);
        }
      }
    }
    return found;
  }

  private static String value(@Nullable Winner winner) {
    return winner == null ? "" : winner.value();
  }

  private static Set<String> keys(Map<String, ?> one, Map<String, ?> other) {
    Set<String> keys = new LinkedHashSet<>(other.keySet());
    keys.addAll(one.keySet());
    return keys;
  }
}
