package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.support.io.Words;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.Fact;
import dev.domotion.internal.verdict.facts.FactNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Folds the elements that merely followed a cause into a line for each way in which they did. */
final class Consequences {
  private static final int MAX_MOVES = 2;

  private Consequences() {}

  static List<String> describe(TreeMatch match, List<Edit> causes, Map<String, Integer> heirs) {
    List<String> lines = new ArrayList<>();
    heirs.forEach(
        (property, count) -> {
          if (causes.stream().anyMatch(cause -> cause.property().equals(property))) {
            lines.add(elements(count) + " inherited the new " + property);
          }
        });
    List<Edit> pushers = causes.stream().filter(Edit::affectsLayout).toList();
    Set<FactNode> named = pushers.stream().map(Edit::node).collect(Collectors.toSet());
    Map<String, List<Pair>> moves = new LinkedHashMap<>();
    int resized = 0;
    for (Pair pair : match.pairs()) {
      if (!pair.shown() || named.contains(pair.after())) {
        continue;
      }
      if (Reflow.resized(pair)) {
        resized++;
      } else if (Reflow.moved(pair)) {
        moves.computeIfAbsent(movement(pair), unused -> new ArrayList<>()).add(pair);
      }
    }
    List<List<Pair>> groups = new ArrayList<>(moves.values());
    groups.sort(Comparator.comparingInt(group -> -group.size()));
    for (List<Pair> group : groups.subList(0, Math.min(MAX_MOVES, groups.size()))) {
      lines.add(
          elements(group.size()) + where(group, pushers) + " moved " + movement(group.get(0)));
    }
    int others = groups.stream().skip(MAX_MOVES).mapToInt(List::size).sum();
    if (others > 0) {
      lines.add(elements(others) + " moved by other distances");
    }
    if (resized > 0) {
      lines.add(elements(resized) + " changed size to fit");
    }
    causes.stream()
        .filter(Consequences::isSizedByUnseenContent)
        .findFirst()
        .map(
            cause ->
                cause.node().shortLabel()
                    + " is masked or hidden, but its content still decides its size."
                    + " Give it a fixed size, or mask a block around it")
        .ifPresent(lines::add);
    return lines;
  }

  private static boolean isSizedByUnseenContent(Edit cause) {
    return cause.kind() == Edit.Kind.GEOMETRY
        && Set.of("width", "height").contains(cause.property())
        && cause.node().fact().attributes().containsKey(Fact.EXCLUDED);
  }

  /** Relates a group to the last cause that comes before it. */
  private static String where(List<Pair> group, List<Edit> pushers) {
    Pair first = group.get(0);
    FactNode last = group.get(group.size() - 1).after();
    return pushers.stream()
        .filter(cause -> !cause.property().equals(Edit.REMOVED))
        .map(Edit::node)
        .filter(cause -> cause.index() < first.after().index())
        .max(Comparator.comparingInt(FactNode::index))
        .map(
            cause -> {
              boolean below = first.after().box().y() >= cause.box().bottom() - 1;
              String relation = cause.contains(last) ? " inside " : below ? " below " : " after ";
              return relation + cause.shortLabel();
            })
        .orElse("");
  }

  private static String movement(Pair pair) {
    List<String> parts = new ArrayList<>();
    step(pair.after().box().y() - pair.before().box().y(), "down ", "up ", parts);
    step(pair.after().box().x() - pair.before().box().x(), "right ", "left ", parts);
    return String.join(" and ", parts);
  }

  /** In tenths of a pixel, so that the rounding of layout does not split a group. */
  private static void step(double distance, String forward, String back, List<String> parts) {
    long tenths = Math.round(Math.abs(distance) * 10);
    if (tenths > 0) {
      parts.add((distance > 0 ? forward : back) + Reflow.pixels(tenths / 10.0));
    }
  }

  private static String elements(int count) {
    return Words.count(count, "element");
  }
}
