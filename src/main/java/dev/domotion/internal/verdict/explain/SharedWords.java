package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.FactNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Pairs elements that have most of their texts in common, as a row does whose number changed. */
final class SharedWords {
  /** A text that more elements than this have says nothing about which of them is meant. */
  static final int MAX_RIVALS = 8;

  private static final double ALIKE = 0.5;

  private record Candidate(Pair pair, double likeness) {}

  private SharedWords() {}

  /** The likest first, with no element twice. What the {@code paired} also say tells nothing. */
  static List<Pair> pairs(List<FactNode> before, List<FactNode> after, List<FactNode> paired) {
    Map<FactNode, Set<String>> texts = new HashMap<>();
    Map<String, List<FactNode>> holders = new HashMap<>();
    for (FactNode old : after.isEmpty() ? List.<FactNode>of() : before) {
      texts
          .computeIfAbsent(old, SharedWords::textsOf)
          .forEach(text -> holders.computeIfAbsent(text, unused -> new ArrayList<>()).add(old));
    }
    if (!holders.isEmpty()) {
      paired.forEach(node -> textsOf(node).forEach(holders::remove));
    }
    List<Candidate> candidates = new ArrayList<>();
    for (FactNode node : holders.isEmpty() ? List.<FactNode>of() : after) {
      Set<String> own = textsOf(node);
      own.stream()
          .map(text -> holders.getOrDefault(text, List.of()))
          .filter(rivals -> rivals.size() <= MAX_RIVALS)
          .flatMap(List::stream)
          .distinct()
          .filter(old -> old.tag().equals(node.tag()))
          .map(
              old ->
                  new Candidate(
                      new Pair(old, node), likeness(texts.getOrDefault(old, Set.of()), own)))
          .filter(candidate -> candidate.likeness() >= ALIKE)
          .forEach(candidates::add);
    }
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.likeness()));
    Set<FactNode> taken = new HashSet<>();
    List<Pair> pairs = new ArrayList<>();
    for (Pair pair : candidates.stream().map(Candidate::pair).toList()) {
      if (!taken.contains(pair.before()) && !taken.contains(pair.after())) {
        taken.addAll(List.of(pair.before(), pair.after()));
        pairs.add(pair);
      }
    }
    return pairs;
  }

  static boolean areAlike(FactNode one, FactNode other) {
    return likeness(textsOf(one), textsOf(other)) >= ALIKE;
  }

  /** A number that leads a text, as in "3. Pay", is a text of its own and may be a mere place. */
  private static Set<String> textsOf(FactNode node) {
    Set<String> texts = new LinkedHashSet<>();
    for (String text : node.texts()) {
      String rest = text.replaceFirst("^#?\\d+[.):]? ", "");
      if (!texts.isEmpty() || !rest.matches("#?\\d+[.)]?")) {
        texts.add(rest);
      }
    }
    return texts;
  }

  private static double likeness(Set<String> one, Set<String> other) {
    long shared = one.stream().filter(other::contains).count();
    return shared == 0 ? 0 : (double) shared / Math.max(one.size(), other.size());
  }
}
