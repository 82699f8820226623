package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Numbers;
import dev.domotion.internal.verdict.explain.Edit.Kind;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.FactNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the boxes that were resized or moved on purpose from those that layout adjusted. */
final class Reflow {
  /** Layout works in 64ths of a pixel; less than a few of those is rounding. */
  private static final double EPSILON = 0.05;

  private final TreeMatch match;
  private final List<Edit> edits = new ArrayList<>();

  /** The elements that hold an edit that affects layout, and those whose own edit it is. */
  private final Set<FactNode> holders = new HashSet<>();

  private final Set<FactNode> governed = new HashSet<>();

  /** Drops those of the edits that layout made, and adds the changes of size that it did not. */
  Reflow(TreeMatch match, List<Edit> found) {
    this.match = match;
    accept(found.stream().filter(edit -> edit.kind() != Kind.RESOLVED).toList());
    List<Edit> resolved =
        found.stream().filter(edit -> edit.kind() == Kind.RESOLVED && !followed(edit)).toList();
    // Two margins that changed at once may be "auto" around a box that was given another width.
    accept(resolved.stream().filter(edit -> !edit.property().equals("margin")).toList());
    resolved.stream().filter(edit -> edit.property().equals("margin")).forEach(edits::add);
    accept(resizes("width", Rect::width, false));
    accept(resizes("height", Rect::height, true));
    if (edits.stream().noneMatch(Edit::affectsLayout)) {
      accept(moves());
    }
  }

  List<Edit> edits() {
    return edits;
  }

  static boolean resized(Pair pair) {
    return differs(pair, Rect::width) || differs(pair, Rect::height);
  }

  static boolean moved(Pair pair) {
    return differs(pair, Rect::x) || differs(pair, Rect::y);
  }

  static boolean differ(Rect one, Rect other) {
    return Stream.<ToDoubleFunction<Rect>>of(Rect::x, Rect::y, Rect::width, Rect::height)
        .anyMatch(side -> Math.abs(side.applyAsDouble(one) - side.applyAsDouble(other)) > EPSILON);
  }

  private void accept(List<Edit> causes) {
    edits.addAll(causes);
    for (Edit edit : causes) {
      // The box of a shape includes its stroke.
      if (edit.affectsLayout() || edit.property().startsWith("stroke")) {
        governed.add(edit.node());
        FactNode above = edit.context();
        while (above != null && holders.add(above)) {
          above = above.parent();
        }
      }
    }
    for (Pair pair : match.pairs()) {
      if (governed.contains(pair.after().parent())) {
        governed.add(pair.after());
      }
    }
  }

  /** Whether an edit to the element, an ancestor or anything in its parent can have reached it. */
  private boolean reached(FactNode node) {
    return governed.contains(node) || holders.contains(node.parent());
  }

  private boolean followed(Edit edit) {
    Pair pair = match.pairOf(edit.node());
    Pair parent = match.pairOf(edit.context());
    if (parent != null && resized(parent) && reached(parent.after())) {
      return true;
    }
    // An auto margin gives way to whatever grows beside it, and an offset to its own box.
    boolean squeezed =
        (parent != null && parent.after().value("display").contains("flex"))
            || (pair != null && resized(pair));
    return squeezed && reached(edit.node());
  }

  /**
   * The origins of the changes along one axis. A width passes down the tree and a height up, so of
   * the nested boxes that changed together the outermost is named for one, the innermost for the
   * other.
   */
  private List<Edit> resizes(String property, ToDoubleFunction<Rect> size, boolean innermost) {
    Map<FactNode, FactNode> tops = new HashMap<>();
    Map<FactNode, Pair> origins = new LinkedHashMap<>();
    for (Pair pair : match.pairs()) {
      // A marker is as wide as its number.
      if (!pair.shown()
          || !differs(pair, size)
          || pair.after().tag().equals("::marker")
          || pair.after().isPartOfSvgText()) {
        continue;
      }
      FactNode node = pair.after();
      FactNode top = tops.getOrDefault(node.parent(), node);
      tops.put(node, top);
      if (reached(top) || holders.contains(top)) {
        continue;
      }
      if (innermost) {
        origins.remove(node.parent());
      }
      if (innermost || top.equals(node) || wrapsItsContent(node.parent(), origins)) {
        origins.put(node, pair);
      }
    }
    Comparator<Pair> deepest = Comparator.comparingInt(pair -> -pair.after().fact().depth());
    return origins.values().stream()
        .sorted(deepest)
        .map(
            pair ->
                Edit.of(
                    Kind.GEOMETRY,
                    pair,
                    property,
                    pixels(size.applyAsDouble(pair.before().box())),
                    pixels(size.applyAsDouble(pair.after().box()))))
        .toList();
  }

  /** A shrink-to-fit box takes its width from its content, so either may be the origin. */
  private static boolean wrapsItsContent(@Nullable FactNode node, Map<FactNode, Pair> origins) {
    return node != null
        && origins.containsKey(node)
        && (node.value("display").startsWith("inline") || !node.value("float").equals("none"));
  }

  /** The elements that moved within their parents. */
  private List<Edit> moves() {
    List<Edit> moves = new ArrayList<>();
    for (Pair pair : match.pairs()) {
      Pair parent = match.pairOf(pair.after().parent());
      if (pair.shown()
          && !pair.after().isPartOfSvgText()
          && !governed.contains(pair.after())
          && moved(pair)
          && (parent == null || !moved(parent))) {
        moves.add(
            Edit.of(Kind.GEOMETRY, pair, "place", corner(pair.before()), corner(pair.after())));
      }
    }
    return moves;
  }

  private static boolean differs(Pair pair, ToDoubleFunction<Rect> measure) {
    double before = measure.applyAsDouble(pair.before().box());
    return Math.abs(measure.applyAsDouble(pair.after().box()) - before) > EPSILON;
  }

  static String pixels(double length) {
    return Numbers.format(length, 2) + "px";
  }

  private static String corner(FactNode node) {
    return "(" + Numbers.format(node.box().x(), 2) + ", " + Numbers.format(node.box().y(), 2) + ")";
  }
}
