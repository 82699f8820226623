package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.Fact.Presence;
import dev.domotion.internal.verdict.facts.FactNode;
import dev.domotion.internal.verdict.facts.GeneratedNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the children of one element, then and now. What they hold counts before their names and
 * their order do, so a new sibling, a generated class or a renumbered row disturbs none of the
 * others.
 */
final class SiblingMatch {
  private static final int MAX_WRAPPERS = 3;

  private final List<FactNode> before;
  private final List<FactNode> after;
  private final Map<FactNode, Pair> byNode;
  private final List<FactNode> wrappers = new ArrayList<>();

  /** Adds the pairs that it finds to {@code byNode}. */
  SiblingMatch(List<FactNode> before, List<FactNode> after, Map<FactNode, Pair> byNode) {
    this.before = new ArrayList<>(before);
    this.after = new ArrayList<>(after);
    this.byNode = byNode;
    matchEnds();
    if (areCellsWithOtherValues()) {
      match(FactNode::tag);
    }
    matchEqual();
    boolean unwrapped = unwrap(this.after, this.before);
    if (unwrap(this.before, this.after) || unwrapped) {
      matchEqual();
    }
    SharedWords.pairs(
            loose(this.before),
            loose(this.after),
            this.before.stream().filter(byNode::containsKey).toList())
        .forEach(pair -> pair(pair.before(), pair.after()));
    matchInGaps(node -> node.fact().label());
    matchInGaps(node -> node.fact().shown() && node.wording() != 0 ? node.wording() : null);
    matchInGaps(FactNode::shortLabel);
    matchInGaps(node -> node.fact().presence() == Presence.OUTSIDE ? null : node.tag());
  }

  /** In today's order. */
  List<Pair> pairs() {
    return after.stream().map(byNode::get).filter(Objects::nonNull).toList();
  }

  List<FactNode> removed() {
    return loose(before);
  }

  List<FactNode> created() {
    return loose(after);
  }

  List<FactNode> wrappers() {
    return wrappers;
  }

  /** The shown pairs outside the longest series that kept its order. */
  List<Pair> outOfOrder() {
    List<Pair> shown = pairs().stream().filter(Pair::shown).toList();
    // For each length, the place in the list at which the best series of that length ends.
    TreeMap<Integer, Integer> ends = new TreeMap<>();
    int[] previous = new int[shown.size()];
    for (int i = 0; i < shown.size(); i++) {
      int rank = shown.get(i).before().index();
      Map.Entry<Integer, Integer> lower = ends.lowerEntry(rank);
      previous[i] = lower == null ? -1 : lower.getValue();
      Optional.ofNullable(ends.higherKey(rank)).ifPresent(ends::remove);
      ends.put(rank, i);
    }
    List<Pair> moved = new ArrayList<>(shown);
    for (int i = ends.isEmpty() ? -1 : ends.lastEntry().getValue(); i >= 0; i = previous[i]) {
      moved.remove(i);
    }
    return moved;
  }

  private List<FactNode> loose(List<FactNode> siblings) {
    return siblings.stream()
        .filter(node -> node.fact().shown() && !byNode.containsKey(node))
        .toList();
  }

  /**
   * Equal ends are paired first, or a sibling that came to equal another would take its partner.
   */
  private void matchEnds() {
    int common = Math.min(before.size(), after.size());
    int head = 0;
    while (head < common && pairIfAlike(before.get(head), after.get(head))) {
      head++;
    }
    int tail = 1;
    while (tail <= common - head
        && pairIfAlike(before.get(before.size() - tail), after.get(after.size() - tail))) {
      tail++;
    }
  }

  private boolean pairIfAlike(FactNode one, FactNode other) {
    boolean alike =
        one.looks() == other.looks()
            && one.fact().presence() != Presence.OUTSIDE
            && (one.wording() != 0 || one.shortLabel().equals(other.shortLabel()));
    if (alike) {
      pair(one, other);
    }
    return alike;
  }

  /** A cell that came to hold its neighbour's number has not moved. */
  private boolean areCellsWithOtherValues() {
    Function<List<FactNode>, List<Long>> values =
        cells -> cells.stream().map(FactNode::wording).sorted().toList();
    return before.size() == after.size()
        && after.stream().allMatch(node -> node.tag().equals("td") || node.tag().equals("th"))
        && !values.apply(before).equals(values.apply(after));
  }

  private void matchEqual() {
    // An id with a number in it may be a row's place.
    match(
        node ->
            node.id().matches("\\D+") && !GeneratedNames.includes(node.id()) ? node.id() : null);
    // Of several that are alike, one that has kept its place is itself.
    match(
        node ->
            node.fact().shown() ? List.of(node.content(), node.shortLabel(), node.box()) : null);
    // No sibling pushes what is positioned absolutely, so its place tells it whatever it holds.
    match(
        node ->
            node.value("position").matches("absolute|fixed")
                ? List.of(node.fact().label(), node.box())
                : null);
    // Empty boxes of one kind, such as the bars of a chart, keep their order whichever changed.
    if (before.stream()
        .map(FactNode::tag)
        .toList()
        .equals(after.stream().map(FactNode::tag).toList())) {
      match(node -> node.fact().shown() && node.wording() == 0 ? node.fact().label() : null);
    }
    match(node -> node.fact().shown() ? List.of(node.looks(), node.shortLabel()) : null);
    match(node -> node.fact().shown() && node.wording() != 0 ? node.content() : null);
  }

  /** Puts its children in the place of each element that only holds siblings of the other side. */
  private boolean unwrap(List<FactNode> side, List<FactNode> otherSide) {
    List<FactNode> others = loose(otherSide);
    Map<String, List<FactNode>> byLabel =
        others.stream().collect(Collectors.groupingBy(FactNode::shortLabel));
    int known = wrappers.size();
    for (FactNode node : others.isEmpty() ? List.<FactNode>of() : loose(side)) {
      List<FactNode> chain = new ArrayList<>();
      for (FactNode inner = node;
          inner != null && chain.size() < MAX_WRAPPERS;
          inner = onlyChild(inner)) {
        chain.add(inner);
        if (inner.fact().text().isEmpty()
            && inner.children().stream().anyMatch(child -> isHeld(child, node, byLabel))) {
          int at = side.indexOf(node);
          side.remove(at);
          side.addAll(at, inner.children());
          wrappers.addAll(chain);
          break;
        }
      }
    }
    return wrappers.size() > known;
  }

  private static boolean isHeld(
      FactNode child, FactNode wrapper, Map<String, List<FactNode>> others) {
    boolean ownName = !others.containsKey(wrapper.shortLabel());
    return child.fact().shown()
        && others.getOrDefault(child.shortLabel(), List.of()).stream()
            .limit(SharedWords.MAX_RIVALS)
            .anyMatch(
                other ->
                    other.content() == child.content()
                        ? ownName || child.wording() != 0
                        : ownName && SharedWords.areAlike(other, child));
  }

  private static @Nullable FactNode onlyChild(FactNode node) {
    List<FactNode> shown = node.children().stream().filter(child -> child.fact().shown()).toList();
    return shown.size() == 1 ? shown.get(0) : null;
  }

  /** Pairs siblings that have an equal key and follow the same paired sibling. */
  private void matchInGaps(Function<FactNode, @Nullable Object> key) {
    Map<FactNode, Object> keys = new HashMap<>();
    for (List<FactNode> siblings : List.of(before, after)) {
      int gap = -1;
      for (FactNode node : siblings) {
        Pair pair = byNode.get(node);
        Object own = pair == null ? key.apply(node) : null;
        if (pair != null) {
          gap = pair.after().index();
        } else if (own != null) {
          keys.put(node, List.of(gap, own));
        }
      }
    }
    match(keys::get);
  }

  /** Pairs, in their order, the unpaired siblings that have an equal key. */
  private void match(Function<FactNode, @Nullable Object> key) {
    Map<Object, Deque<FactNode>> waiting = new HashMap<>();
    for (FactNode node : before) {
      Object value = byNode.containsKey(node) ? null : key.apply(node);
      if (value != null) {
        waiting.computeIfAbsent(value, unused -> new ArrayDeque<>()).add(node);
      }
    }
    for (FactNode node : after) {
      Deque<FactNode> equal = byNode.containsKey(node) ? null : waiting.get(key.apply(node));
      if (equal != null && !equal.isEmpty()) {
        pair(equal.remove(), node);
      }
    }
  }

  private void pair(FactNode one, FactNode other) {
    Pair pair = new Pair(one, other);
    byNode.put(one, pair);
    byNode.put(other, pair);
  }
}
