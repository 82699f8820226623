package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link Fact} in its tree. Nothing here recurses, so any depth is safe. */
final class FactNode {
  private static final int PATH_STEPS = 3;

  private final Fact fact;
  private final @Nullable FactNode parent;
  private final Map<String, Integer> columns;
  private final List<FactNode> children = new ArrayList<>();
  private final int first;
  private int last;
  private long content;
  private long looks;
  private Rect extent;
  private String firstText;

  private FactNode(Fact fact, @Nullable FactNode parent, Map<String, Integer> columns, int index) {
    this.fact = fact;
    this.parent = parent;
    this.columns = columns;
    this.first = index;
    this.last = index;
    this.content = Objects.hash(fact.label(), fact.text(), fact.attributes());
    this.looks = content * 31 + fact.style().hashCode();
    this.extent = fact.box();
    // An icon font's characters mean nothing to a reader.
    this.firstText =
        fact.text().codePoints().anyMatch(Character::isLetterOrDigit) ? fact.text() : "";
  }

  /** A nameless node that holds the topmost elements. */
  static FactNode tree(Facts facts) {
    Map<String, Integer> columns = new HashMap<>();
    facts.properties().forEach(property -> columns.put(property, columns.size()));
    Fact top =
        new Fact(-1, "", Fact.Presence.SHOWN, Rect.EMPTY, "", Map.of(), List.of(), Provenance.NONE);
    FactNode root = new FactNode(top, null, Map.of(), 0);
    Deque<FactNode> open = new ArrayDeque<>(List.of(root));
    int index = 1;
    for (Fact fact : facts.elements()) {
      while (open.element().fact.depth() >= fact.depth()) {
        open.pop().close();
      }
      FactNode node = new FactNode(fact, open.element(), columns, index++);
      open.element().children.add(node);
      open.push(node);
    }
    open.forEach(FactNode::close);
    return root;
  }

  private void close() {
    for (FactNode child : children) {
      last = child.last;
      if (child.fact.shown()) {
        content = content * 1_000_003 + child.content;
        looks = looks * 1_000_003 + child.looks;
        extent = extent.union(child.extent);
        firstText = firstText.isEmpty() ? child.firstText : firstText;
      }
    }
  }

  Fact fact() {
    return fact;
  }

  Rect box() {
    return fact.box();
  }

  @Nullable FactNode parent() {
    return parent;
  }

  List<FactNode> children() {
    return children;
  }

  /** Its place in tree order. */
  int index() {
    return first;
  }

  /** Whether the other is this node or lies inside it. */
  boolean contains(FactNode other) {
    return first <= other.first && other.first <= last;
  }

  /** A hash of its subtree's labels and texts. */
  long content() {
    return content;
  }

  /** A hash of its subtree's labels, texts and styles. */
  long looks() {
    return looks;
  }

  /** The box around it and all that it shows. */
  Rect extent() {
    return extent;
  }

  /** The first words in its subtree. */
  String firstText() {
    return firstText;
  }

  /** A property's value; empty where it is not known. */
  String value(String property) {
    Integer column = columns.get(property);
    return column == null || !fact.shown() ? "" : fact.style().get(column);
  }

  String tag() {
    return fact.tag();
  }

  /** Chromium 131 gives these no box. */
  boolean isPartOfSvgText() {
    return tag().equals("tspan") || tag().equals("textPath");
  }

  /** Its label; a pseudo-element's has its owner's in front. */
  String label() {
    return parent != null && fact.label().startsWith("::")
        ? parent.fact.label() + fact.label()
        : fact.label();
  }

  /** Its tag with its id or else its first class. */
  String shortLabel() {
    String label = fact.label();
    int end = label.indexOf('.', tag().length() + 1);
    return end < 0 ? label : label.substring(0, end);
  }

  /** Its nearest ancestors, up to one with an id: {@code div#cart > ul.items}. */
  String path() {
    Deque<String> steps = new ArrayDeque<>();
    FactNode above = parent != null && fact.label().startsWith("::") ? parent.parent : parent;
    for (; above != null && above.parent != null; above = above.parent) {
      steps.push(above.shortLabel());
      if (steps.size() == PATH_STEPS
          || steps.element().contains("#")
          || above.tag().equals("body")) {
        break;
      }
    }
    return String.join(" > ", steps);
  }
}
