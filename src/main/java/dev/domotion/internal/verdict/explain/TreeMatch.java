package dev.domotion.internal.verdict.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds each of a baseline's elements in today's tree, in time linear in their number. Siblings are
 * paired by what they hold before their order counts, so a new one disturbs none of the others.
 */
final class TreeMatch {
  private final List<Pair> pairs = new ArrayList<>();
  private final List<FactNode> removed = new ArrayList<>();
  private final List<FactNode> created = new ArrayList<>();
  private final Map<FactNode, Pair> byNode = new HashMap<>();

  /** One element, then and now. */
  record Pair(FactNode before, FactNode after) {
    boolean shown() {
      return before.fact().shown() && after.fact().shown();
    }
  }

  TreeMatch(Facts before, Facts after) {
    Deque<Pair> pending = new ArrayDeque<>();
    pending.push(new Pair(FactNode.tree(before), FactNode.tree(after)));
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      if (pair.after().parent() != null) {
        pairs.add(pair);
      }
      if (pair.shown()) {
        List<FactNode> children = pair.after().children();
        matchSiblings(pair.before().children(), children);
        for (int i = children.size() - 1; i >= 0; i--) {
          Pair child = byNode.get(children.get(i));
          if (child != null) {
            pending.push(child);
          }
        }
      }
    }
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

  /** The pair that a node of either tree belongs to. */
  @Nullable Pair pairOf(@Nullable FactNode node) {
    return byNode.get(node);
  }

  private void matchSiblings(List<FactNode> before, List<FactNode> after) {
    matchEnds(before, after);
    match(before, after, node -> node.fact().label().contains("#") ? node.shortLabel() : null);
    match(before, after, node -> node.fact().shown() ? node.looks() : null);
    match(before, after, node -> node.fact().shown() ? node.content() : null);
    matchInGaps(before, after, node -> node.fact().label());
    matchInGaps(before, after, node -> node.fact().shown() ? node.tag() : null);
    before.stream().filter(this::isLeftOver).forEach(removed::add);
    after.stream().filter(this::isLeftOver).forEach(created::add);
  }

  /**
   * Equal ends are paired first, or a sibling that came to equal another would take its partner.
   */
  private void matchEnds(List<FactNode> before, List<FactNode> after) {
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

  private boolean pairIfAlike(FactNode before, FactNode after) {
    boolean alike =
        before.looks() == after.looks() && before.fact().presence() != Fact.Presence.OUTSIDE;
    if (alike) {
      pair(before, after);
    }
    return alike;
  }

  /** Pairs siblings that have an equal key and follow the same paired sibling. */
  private void matchInGaps(
      List<FactNode> before, List<FactNode> after, Function<FactNode, @Nullable String> key) {
    Map<FactNode, String> keys = new HashMap<>();
    for (List<FactNode> siblings : List.of(before, after)) {
      int gap = -1;
      for (FactNode node : siblings) {
        Pair pair = byNode.get(node);
        if (pair != null) {
          gap = pair.after().index();
        } else if (key.apply(node) != null) {
          keys.put(node, gap + " " + key.apply(node));
        }
      }
    }
    match(before, after, keys::get);
  }

  /** Pairs, in their order, the unpaired siblings that have an equal key. */
  private void match(
      List<FactNode> before, List<FactNode> after, Function<FactNode, @Nullable Object> key) {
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

  private void pair(FactNode before, FactNode after) {
    Pair pair = new Pair(before, after);
    byNode.put(before, pair);
    byNode.put(after, pair);
  }

  private boolean isLeftOver(FactNode node) {
    return node.fact().shown() && !byNode.containsKey(node);
  }
}
