package dev.domotion.internal.verdict.facts;

import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Fact} in its tree. Nothing here recurses, so any depth is safe. */
public final class FactNode {
  private static final int PATH_STEPS = 3;
  private static final int MAX_TEXTS = 48;

  /** Elements that paint without a background, a border or a text. */
  private static final Pattern SELF_PAINTING =
      Pattern.compile(
          "img|canvas|video|audio|iframe|embed|object|input|select|textarea|button|progress|meter"
              + "|svg|text|path|rect|circle|ellipse|line|polyline|polygon|use|image|mfrac|msqrt|mroot"
              + "|::marker|::image");

  private static final List<String> PAINTS_UNLESS_NONE =
      List.of(
          "background-image",
          "box-shadow",
          "outline-style",
          "backdrop-filter",
          "border-image-source",
          "column-rule-style");
  private static final List<String> SIDES = List.of("top", "right", "bottom", "left");

  private final Fact fact;
  private final @Nullable FactNode parent;
  private final Map<String, Integer> columns;
  private final List<FactNode> children = new ArrayList<>();
  private final List<FactNode> all;
  private final int first;
  private int last;
  private long wording;
  private long content;
  private long looks;
  private Rect extent;
  private String firstText;

  private FactNode(Fact fact, @Nullable FactNode parent, Map<String, Integer> columns) {
    this.all = parent == null ? new ArrayList<>() : parent.all;
    int index = all.size();
    this.fact = fact;
    this.parent = parent;
    this.columns = columns;
    this.first = index;
    this.last = index;
    this.wording = fact.text().hashCode();
    this.content = Objects.hash(fact.tag(), fact.text(), fact.attributes());
    this.looks = content * 31 + fact.style().hashCode();
    this.extent = fact.box();
    all.add(this);
    // An icon font's characters mean nothing to a reader.
    this.firstText =
        fact.text().codePoints().anyMatch(Character::isLetterOrDigit) ? fact.text() : "";
  }

  /** A nameless node that holds the topmost elements. */
  public static FactNode tree(Facts facts) {
    Map<String, Integer> columns = new HashMap<>();
    facts.properties().forEach(property -> columns.put(property, columns.size()));
    Fact top =
        new Fact(-1, "", Fact.Presence.SHOWN, Rect.EMPTY, "", Map.of(), List.of(), Provenance.NONE);
    FactNode root = new FactNode(top, null, Map.of());
    Deque<FactNode> open = new ArrayDeque<>(List.of(root));
    for (Fact fact : facts.elements()) {
      while (open.element().fact.depth() >= fact.depth()) {
        open.pop().close();
      }
      FactNode node = new FactNode(fact, open.element(), columns);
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
        wording = wording * 1_000_003 + child.wording;
        content = content * 1_000_003 + child.content;
        looks = looks * 1_000_003 + child.looks;
        extent = extent.union(child.extent);
        firstText = firstText.isEmpty() ? child.firstText : firstText;
      }
    }
  }

  public Fact fact() {
    return fact;
  }

  public Rect box() {
    return fact.box();
  }

  public @Nullable FactNode parent() {
    return parent;
  }

  public List<FactNode> children() {
    return children;
  }

  /** Its place in tree order. */
  public int index() {
    return first;
  }

  /** Whether the other is this node or lies inside it. */
  public boolean contains(FactNode other) {
    return first <= other.first && other.first <= last;
  }

  /** A hash of its subtree's texts; 0 if it has none. */
  public long wording() {
    return wording;
  }

  /** A hash of its subtree's tags and texts. Classes and ids may be generated. */
  public long content() {
    return content;
  }

  /** A hash of its subtree's tags, texts and styles. */
  public long looks() {
    return looks;
  }

  /** The box around it and all that it shows. */
  public Rect extent() {
    return extent;
  }

  /** The first words in its subtree. */
  public String firstText() {
    return firstText;
  }

  /** The first texts in its subtree, in their order. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    Deque<FactNode> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty() && texts.size() < MAX_TEXTS) {
      FactNode node = pending.pop();
      if (!node.fact.text().isEmpty()) {
        texts.add(node.fact.text());
      }
      for (int i = node.children.size() - 1; i >= 0; i--) {
        if (node.children.get(i).wording != 0) {
          pending.push(node.children.get(i));
        }
      }
    }
    return texts;
  }

  /** An entry of its {@link Provenance#state}; empty where there is none. */
  public String state(String name) {
    return fact.provenance().state().getOrDefault(name, "");
  }

  /** Its classes. The label has only the first of many. */
  public List<String> classes() {
    String all = state(ElementState.CLASS);
    return all.isEmpty()
        ? Stream.of(fact.label().split("\\.", -1)).skip(1).toList()
        : List.of(all.split(" ", -1));
  }

  /** Whether it is a pseudo-element or a part of a control. */
  public boolean isPart() {
    return !state(Provenance.PART).isEmpty();
  }

  /** Itself, or the element whose pseudo-element or part it is. */
  public FactNode owner() {
    FactNode node = this;
    while (node.isPart() && node.parent != null) {
      node = node.parent;
    }
    return node;
  }

  /** Itself and all below it, in tree order. */
  public Stream<FactNode> subtree() {
    return all.subList(first, last + 1).stream();
  }

  /** Itself and its ancestors, the nearest first. */
  public Stream<FactNode> lineage() {
    return Stream.iterate(this, Objects::nonNull, FactNode::parent);
  }

  /** Whether it shows anything itself, apart from its children. */
  public boolean paints() {
    boolean marked =
        !fact.text().isEmpty()
            || SELF_PAINTING.matcher(tag()).matches()
            || !value("background-color").equals("transparent")
            || PAINTS_UNLESS_NONE.stream().anyMatch(name -> !value(name).equals("none"))
            || SIDES.stream().anyMatch(side -> !value("border-" + side + "-width").equals("0px"));
    return marked && value("visibility").equals("visible");
  }

  /** A property's value; empty where it is not known. */
  public String value(String property) {
    Integer column = columns.get(property);
    return column == null || !fact.shown() ? "" : fact.style().get(column);
  }

  public String tag() {
    return fact.tag();
  }

  /** Chromium 131 gives these no box. */
  public boolean isPartOfSvgText() {
    return tag().equals("tspan") || tag().equals("textPath");
  }

  /** Its label. A pseudo-element's has its owner's in front, and a control's part has just that. */
  public String label() {
    return parent != null && tag().startsWith("::")
        ? parent.owner().fact.label() + fact.label()
        : owner().fact.label();
  }

  /** Its tag with its id or else its first class, less those that a build generates. */
  public String shortLabel() {
    FactNode named = tag().startsWith("::") && parent != null ? parent.owner() : owner();
    String name =
        Stream.concat(
                Stream.of(named.id()).filter(id -> !id.isEmpty()).map(id -> "#" + id),
                named.classes().stream().map(each -> "." + each))
            .filter(each -> !GeneratedNames.includes(each.substring(1)))
            .findFirst()
            .orElse("");
    return named.tag() + name + (tag().startsWith("::") ? tag() : "");
  }

  public String id() {
    String head = fact.label().split("\\.", 2)[0];
    return head.contains("#") ? head.substring(head.indexOf('#') + 1) : "";
  }

  /** Its nearest ancestors, up to one with an id: {@code div#cart > ul.items}. */
  public String path() {
    Deque<String> steps = new ArrayDeque<>();
    FactNode above =
        parent != null && tag().startsWith("::") ? parent.owner().parent : owner().parent;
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
