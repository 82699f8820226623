package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.Fact.Presence;
import dev.domotion.internal.verdict.facts.FactNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the elements that came, went, moved or were hidden. */
final class StructureEdits {
  private final TreeMatch match;
  private final List<Edit> edits = new ArrayList<>();

  StructureEdits(TreeMatch match) {
    this.match = match;
    match.created().forEach(node -> add(Kind.STRUCTURE, node, node.extent(), Edit.CREATED));
    match.removed().forEach(node -> add(Kind.STRUCTURE, node, node.extent(), Edit.REMOVED));
    match.wrappers().forEach(this::addWrapper);
    match
        .relocated()
        .forEach(
            pair ->
                edits.add(
                    Edit.of(
                        Kind.STRUCTURE,
                        pair,
                        Edit.MOVED,
                        pair.before().path(),
                        pair.after().path())));
    match.reordered().forEach(this::addOrder);
    for (Pair pair : match.pairs()) {
      String before = display(pair.before());
      String after = display(pair.after());
      if (!pair.shown() && !before.isEmpty() && !after.isEmpty() && !before.equals(after)) {
        edits.add(Edit.of(Kind.STRUCTURE, pair, "display", before, after));
      } else if (pair.shown() && !pair.before().tag().equals(pair.after().tag())) {
        edits.add(Edit.of(Kind.VALUE, pair, Edit.TAG, pair.before().tag(), pair.after().tag()));
      }
    }
  }

  List<Edit> edits() {
    return edits;
  }

  private void add(Kind kind, FactNode node, Rect area, String what) {
    Pair parent = match.above(node);
    edits.add(
        new Edit(kind, node, parent == null ? null : parent.after(), area, what, "", "", null));
  }

  /** A wrapper that paints nothing and leaves its content in place is no cause. */
  private void addWrapper(FactNode wrapper) {
    boolean shifts =
        wrapper.children().stream()
            .map(match::pairOf)
            .anyMatch(
                child ->
                    child != null
                        && child.shown()
                        && (Reflow.resized(child) || movedWithin(child, match.above(wrapper))));
    Kind kind = wrapper.paints() ? Kind.STRUCTURE : shifts ? Kind.GEOMETRY : Kind.UNDECLARED;
    add(
        kind,
        wrapper,
        wrapper.extent(),
        match.isOfToday(wrapper) ? "created as a wrapper" : "removed as a wrapper");
  }

  private static boolean movedWithin(Pair child, @Nullable Pair parent) {
    return Reflow.moved(child) && (parent == null || !Reflow.moved(parent));
  }

  private void addOrder(Pair parent, List<Pair> moved) {
    Rect area =
        moved.stream()
            .map(pair -> pair.before().extent().union(pair.after().extent()))
            .reduce(Rect.EMPTY, Rect::union);
    String before = names(parent.before().children(), true);
    String after = names(parent.after().children(), false);
    edits.add(
        new Edit(
            Kind.STRUCTURE, parent.after(), parent.after(), area, Edit.ORDER, before, after, null));
  }

  /** The first children from where the two orders part. */
  private String names(List<FactNode> children, boolean old) {
    List<Pair> kept =
        children.stream().map(match::pairOf).filter(pair -> pair != null && pair.shown()).toList();
    List<Pair> other =
        kept.stream()
            .sorted(Comparator.comparingInt(pair -> (old ? pair.after() : pair.before()).index()))
            .toList();
    int from =
        IntStream.range(0, kept.size())
            .filter(i -> !kept.get(i).equals(other.get(i)))
            .findFirst()
            .orElse(0);
    return kept.stream()
        .skip(from)
        .limit(2)
        .map(Pair::after)
        .map(
            node ->
                node.texts().isEmpty()
                    ? node.shortLabel()
                    : Excerpts.quote(
                        Excerpts.start(
                            node.texts().stream()
                                .filter(text -> !text.matches("\\d+"))
                                .findFirst()
                                .orElse(node.texts().get(0)))))
        .collect(
            Collectors.joining(", ", from > 0 ? "… " : "", kept.size() > from + 2 ? " …" : ""));
  }

  private static String display(FactNode node) {
    return node.fact().presence() == Presence.BOXLESS ? "none" : node.value("display");
  }
}
