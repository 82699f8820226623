package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.verdict.facts.FactNode;
import dev.domotion.internal.verdict.facts.Facts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds each of a baseline's elements in today's tree, in time about linear in their number. */
final class TreeMatch {
  private final List<Pair> pairs = new ArrayList<>();
  private final List<FactNode> removed = new ArrayList<>();
  private final List<FactNode> created = new ArrayList<>();
  private final List<FactNode> wrappers = new ArrayList<>();
  private final List<Pair> relocated = new ArrayList<>();
  private final Map<Pair, List<Pair>> reordered = new LinkedHashMap<>();
  private final Map<FactNode, Pair> byNode = new HashMap<>();
  private final FactNode today;

  /** One element, then and now. */
  record Pair(FactNode before, FactNode after) {
    boolean shown() {
      return before.fact().shown() && after.fact().shown();
    }
  }

  TreeMatch(Facts before, Facts after) {
    today = FactNode.tree(after);
    descend(new Pair(FactNode.tree(before), today));
    relocate();
    pairs.removeIf(pair -> pair.after().parent() == null);
    pairs.sort(Comparator.comparingInt(pair -> pair.after().index()));
  }

  /** The elements of both trees, in today's order. */
  List<Pair> pairs() {
    return pairs;
  }

  /** The tops of the subtrees that only the baseline shows. */
  List<FactNode> removed() {
    return removed;
  }

  /** The tops of the subtrees that only today's capture shows. */
  List<FactNode> created() {
    return created;
  }

  /** The elements that only one tree has, around content that both have. */
  List<FactNode> wrappers() {
    return wrappers;
  }

  /** The elements that have another parent. */
  List<Pair> relocated() {
    return relocated;
  }

  /** For each parent whose children changed their order, the fewest that must have moved. */
  Map<Pair, List<Pair>> reordered() {
    return reordered;
  }

  /** The nameless root of today's tree. */
  FactNode today() {
    return today;
  }

  boolean isOfToday(FactNode node) {
    return node.lineage().anyMatch(today::equals);
  }

  /** The pair that a node of either tree belongs to. */
  @Nullable Pair pairOf(@Nullable FactNode node) {
    return byNode.get(node);
  }

  /** The pair of the nearest ancestor that both trees have. */
  @Nullable Pair above(FactNode node) {
    return node.lineage()
        .skip(1)
        .map(byNode::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private void descend(Pair top) {
    Deque<Pair> pending = new ArrayDeque<>(List.of(top));
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      pairs.add(pair);
      if (pair.shown()) {
        SiblingMatch siblings =
            new SiblingMatch(pair.before().children(), pair.after().children(), byNode);
        removed.addAll(siblings.removed());
        created.addAll(siblings.created());
        wrappers.addAll(siblings.wrappers());
        siblings.pairs().forEach(pending::push);
        List<Pair> moved = siblings.outOfOrder();
        if (!moved.isEmpty() && pair.after().parent() != null) {
          reordered.put(pair, moved);
        }
      }
    }
  }

  /** Pairs what was removed in one place with the same thing created in another. */
  private void relocate() {
    Map<Long, FactNode> gone = new HashMap<>();
    removed.stream()
        .filter(node -> node.wording() != 0 && !node.isPart())
        .forEach(node -> gone.putIfAbsent(node.content(), node));
    for (FactNode node : List.copyOf(created)) {
      FactNode twin = node.isPart() ? null : gone.remove(node.content());
      if (twin != null) {
        Pair pair = new Pair(twin, node);
        byNode.put(twin, pair);
        byNode.put(node, pair);
        relocated.add(pair);
        descend(pair);
      }
    }
    removed.removeIf(byNode::containsKey);
    created.removeIf(byNode::containsKey);
  }
}
