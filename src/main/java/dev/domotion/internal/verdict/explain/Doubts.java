package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.verdict.explain.DeclaredChanges.Change;
import dev.domotion.internal.verdict.explain.Doubt.Scope;
import dev.domotion.internal.verdict.explain.TreeMatch.Pair;
import dev.domotion.internal.verdict.facts.ElementState;
import dev.domotion.internal.verdict.facts.FactNode;
import dev.domotion.internal.verdict.facts.Provenance;
import dev.domotion.internal.verdict.facts.ProvenanceReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where the elements of two captures are not known to paint the same. */
final class Doubts {
  /** What a wrapper can do to its content without moving it or changing its computed colours. */
  private static final Pattern EFFECT =
      Pattern.compile(
          "(?:^|; )(?!(?:margin|padding|border|box-sizing|display|position|flex|grid|gap|(?:m..-)?(?:width|height)|--)[\\w-]*:)[\\w-]+:");

  private static final Pattern REFLECTION =
      Pattern.compile("box-reflect: (above|below|left|right)?(?: (\\d+(?:\\.\\d+)?)px)?");

private final TreeMatch match;
  private final DeclaredChanges declared;
  private final Rect picture;
  private final List<Doubt> found = new ArrayList<>();

  Doubts(TreeMatch match, DeclaredChanges declared, Rect picture) {
    this.match = match;
    this.declared = declared;
    this.picture = picture;
  }

  List<Doubt> find() {
    match.created().forEach(node -> doubt(node, ink(node), "it is new", Scope.PATCHES));
    match.removed().forEach(node -> doubt(node, ink(node), "it is gone", Scope.PATCHES));
    match
        .wrappers()
        .forEach(
            node ->
                doubt(
                    node,
                    isPlain(node) ? ownInk(node) : ink(node),
                    "it is new or gone",
                    Scope.PATCHES));
    for (Pair pair : match.pairs()) {
      if (pair.shown()) {
        compareOwnPaint(pair);
        compareDeclarations(pair);
      } else {
        doubt(pair.after(), ink(pair), "it came into sight or left it", Scope.PATCHES);
      }
    }
    return found;
  }

  private static boolean isPlain(FactNode wrapper) {
    return DeclaredChanges.blocks(wrapper).stream()
        .allMatch(block -> !EFFECT.matcher(block.declarations()).find());
  }

  private void compareOwnPaint(Pair pair) {
    FactNode node = pair.after();
    Provenance then = pair.before().fact().provenance();
    Provenance now = node.fact().provenance();
    Rect box = ownInk(pair.before()).union(ownInk(node));
    Scope scope = scopeAt(node);
    if (!then.marks().equals(now.marks())) {
      doubt(node, box, "its selection or highlights changed", Scope.EVERY_PIXEL);
    }
    String unknown = now.unknown().isEmpty() ? then.unknown() : now.unknown();
    if (!unknown.isEmpty()) {
      doubt(node, box, unknown, scope);
    } else if (then.canvas() != null
        && now.canvas() != null
        && !then.canvas().sameAs(now.canvas())) {
      doubt(node, box, "its drawing calls or their fonts changed", scope);
    }
    if (!undrawnState(then).equals(undrawnState(now))) {
      String reason = "its attributes, images or state changed";
      doubt(node, ink(pair), reason, scope);
      doubt(node, ink(pair, Doubts::isSvgText), reason, Scope.EVERY_PIXEL);
    }
    if (!pair.before().tag().equals(node.tag())) {
      doubt(node, ink(pair), "its tag changed", scope);
    }
    if (!pair.before().fact().text().equals(node.fact().text())) {
      doubt(node, box, "its text changed", Scope.PATCHES);
    }
    if (!node.isPartOfSvgText()
        && Reflow.differ(pair.before().box().intersect(picture), node.box().intersect(picture))) {
      doubt(node, box, "its box changed", Scope.PATCHES);
    }
  }

  private static Map<String, String> undrawnState(Provenance provenance) {
    Map<String, String> state = new HashMap<>(provenance.state());
    state.keySet().removeIf(ElementState::isDrawn);
    // Files of other names may hold the same.
    state.computeIfPresent(
        ElementState.IMAGE, (name, files) -> files.replaceAll("[^ #]*(#\\S*)", "$1"));
    return state;
  }

  /** Which pixels a change concerns that the vectors of any other element would show. */
  private static Scope scopeAt(FactNode node) {
    if (ProvenanceReader.usesWorklet(node::value)) {
      return Scope.EVERY_PIXEL;
    }
    return node.tag().matches("canvas|video") ? Scope.PICTURE : Scope.PATCHES;
  }

  private void compareDeclarations(Pair pair) {
    FactNode node = pair.after();
    List<Change> changes =
        declared.of(pair).stream().filter(change -> !computesTheSame(pair, change)).toList();
    first(changes, change -> change.role() == PropertyRole.UNDRAWN)
        .ifPresent(reason -> doubt(node, ink(pair), reason, Scope.EVERY_PIXEL));
    first(changes, change -> change.role() == PropertyRole.DRAWN)
        .ifPresent(reason -> doubt(node, ink(pair), reason, scopeAt(node)));
    first(changes, change -> change.longhand().matches("(stroke|text-decoration)-.*"))
        .ifPresent(reason -> doubt(node, ink(pair, Doubts::isSvgText), reason, Scope.EVERY_PIXEL));
  }

  private static Optional<String> first(List<Change> changes, Predicate<Change> which) {
    return changes.stream()
        .filter(which)
        .findFirst()
        .map(change -> "its " + (change.subject() + " " + change.longhand()).strip() + " changed");
  }

  private static boolean computesTheSame(Pair pair, Change change) {
    String now = pair.after().value(change.longhand());
    return change.subject().isEmpty()
        && !now.isEmpty()
        && now.equals(pair.before().value(change.longhand()));
  }

  private void doubt(FactNode node, Rect area, String reason, Scope scope) {
    if (!area.isEmpty()) {
      Pair pair = match.pairOf(node);
      Rect reach = pair == null ? area : reflected(pair.before(), area);
      found.add(new Doubt(reflected(node, reach), node.label() + ": " + reason, scope));
    }
  }

  /** An area with its image in each reflection of a node or of an ancestor. */
  private static Rect reflected(FactNode node, Rect area) {
    Rect reach = area;
    for (FactNode above = node; above != null; above = above.parent()) {
      for (AuthorBlock block : above.fact().provenance().blocks()) {
        Matcher reflect = REFLECTION.matcher(block.declarations());
        if (reflect.find()) {
          Rect box = above.box();
          String side = Objects.requireNonNullElse(reflect.group(1), "");
          double gap =
              reflect.group(2) == null
                  ? box.width() + box.height()
                  : Double.parseDouble(reflect.group(2));
          double dx = side.matches("above|below") ? 0 : box.width() + gap;
          double dy = side.matches("left|right") ? 0 : box.height() + gap;
          reach =
              reach
                  .union(side.matches("below|right") ? box : box.translate(-dx, -dy))
                  .union(side.matches("above|left") ? box : box.translate(dx, dy));
        }
      }
    }
    return reach;
  }

  /** Its dashes and lines are not all drawn, and on thin glyphs the verifier can miss that. */
  private static boolean isSvgText(FactNode node) {
    return node.tag().matches("text|tspan|textPath|use");
  }

  private static Rect ink(Pair pair) {
    return ink(pair.before()).union(ink(pair.after()));
  }

  private static Rect ink(FactNode top) {
    return ink(top, node -> true);
  }

  private static Rect ink(Pair pair, Predicate<FactNode> which) {
    return ink(pair.before(), which).union(ink(pair.after(), which));
  }

  /** The box around what some elements of a subtree paint. One that paints nothing is no edit. */
  private static Rect ink(FactNode top, Predicate<FactNode> which) {
    Rect ink = Rect.EMPTY;
    Deque<FactNode> pending = new ArrayDeque<>(List.of(top));
    while (!pending.isEmpty()) {
      FactNode node = pending.pop();
      if (node.fact().shown() && !node.value("opacity").equals("0")) {
        ink = which.test(node) ? ink.union(ownInk(node)) : ink;
        pending.addAll(node.children());
      }
    }
    return ink;
  }

  private static Rect ownInk(FactNode node) {
    FactNode holder = node;
    while (holder.isPartOfSvgText()) {
      holder = Objects.requireNonNull(holder.parent());
    }
    return node.paints() ? holder.box().outset(1 + node.fact().provenance().spill()) : Rect.EMPTY;
  }
}
