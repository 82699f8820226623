package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A node of the page's flat tree, as it was rendered. Pseudo-elements are elements named {@code
 * ::before} and so on, generated text is a text node, and a frame's document is the child of its
 * element. Readers fill the tree in; the stages after capture only read it.
 */
public final class DomNode {
  /** The name of a text node. */
  public static final String TEXT = "#text";

  /** The name of a document. Its bounds are its viewport. */
  public static final String DOCUMENT = "#document";

  /** The name of an image that CSS generates; its {@code src} attribute has the address. */
  public static final String GENERATED_IMAGE = "::image";

  private final String name;
  private final int backendId;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<DomNode> children = new ArrayList<>();
  private Map<Class<?>, Object> details = Map.of();
  private @Nullable DomNode parent;
  private Style style = Style.NONE;
  private @Nullable Rect bounds;
  private String text = "";
  private List<TextBox> textBoxes = List.of();

  /** A node with its name (lower case in HTML) and Chromium's id for it, or 0 when it has none. */
  public DomNode(String name, int backendId) {
    this.name = name;
    this.backendId = backendId;
  }

  public String name() {
    return name;
  }

  public boolean is(String otherName) {
    return name.equals(otherName);
  }

  public boolean isElement() {
    return !name.startsWith("#");
  }

  public int backendId() {
    return backendId;
  }

  /** The attributes, in source order. A reader or a mask may change them. */
  public Map<String, String> attributes() {
    return attributes;
  }

  public @Nullable String attribute(String attributeName) {
    return attributes.get(attributeName);
  }

  public @Nullable DomNode parent() {
    return parent;
  }

  public List<DomNode> children() {
    return Collections.unmodifiableList(children);
  }

  /** The computed style. A text node has that of the element around it. */
  public Style style() {
    return style;
  }

  /**
   * The bounding box of the border box after all transforms, in the coordinates of the node's own
   * document; null when it has no box.
   */
  public @Nullable Rect bounds() {
    return bounds;
  }

  /** What a text node shows, after {@code text-transform} and with a password as dots. */
  public String text() {
    return text;
  }

  public List<TextBox> textBoxes() {
    return textBoxes;
  }

  /** What a reader learnt about this node beyond its style, looked up by the record's type. */
  public <T> @Nullable T detail(Class<T> type) {
    return type.cast(details.get(type));
  }

  /** Keeps an immutable record for {@link #detail}. */
  public void attach(Object detail) {
    details = new HashMap<>(details);
    details.put(detail.getClass(), detail);
  }

  public void setStyle(Style computed) {
    style = computed;
  }

  public void setBounds(@Nullable Rect box) {
    bounds = box;
  }

  public void setText(String shown, List<TextBox> boxes) {
    text = shown;
    textBoxes = List.copyOf(boxes);
  }

  public void add(DomNode child) {
    add(children.size(), child);
  }

  public void add(int index, DomNode child) {
    child.parent = this;
    children.add(index, child);
  }

  public void removeChildren(Predicate<DomNode> which) {
    children.removeIf(which);
  }

  /** Drops all that this node holds: its children and its details. */
  public void empty() {
    children.clear();
    details = Map.of();
  }

  /** This node and all below it, in tree order. It does not recurse, so any depth is safe. */
  public List<DomNode> subtree() {
    List<DomNode> nodes = new ArrayList<>();
    Deque<DomNode> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      DomNode node = pending.pop();
      nodes.add(node);
      for (int i = node.children.size() - 1; i >= 0; i--) {
        pending.push(node.children.get(i));
      }
    }
    return nodes;
  }

  /** This node under another id, with no parent or children. */
  public DomNode copy(int id) {
    DomNode copy = new DomNode(name, id);
    copy.attributes.putAll(attributes);
    // What a later stage keeps with a node may name other nodes of this tree.
    details.values().stream()
        .filter(detail -> detail.getClass().getPackage().equals(getClass().getPackage()))
        .forEach(copy::attach);
    copy.style = style;
    copy.bounds = bounds;
    copy.setText(text, textBoxes);
    return copy;
  }

  /** A short name for messages: {@code a.btn.primary}, {@code div#cart}, {@code li::marker}. */
  public String label() {
    if (parent != null && (is(TEXT) || name.startsWith("::"))) {
      return is(TEXT) ? parent.label() : parent.label() + name;
    }
    String id = attributes.getOrDefault("id", "");
    if (!id.isBlank()) {
      return name + "#" + id;
    }
    return Arrays.stream(attributes.getOrDefault("class", "").split("\\s+", -1))
        .filter(className -> !className.isEmpty())
        .limit(2)
        .map(className -> "." + className)
        .collect(Collectors.joining("", name, ""));
  }

  @Override
  public String toString() {
    return label();
  }
}
