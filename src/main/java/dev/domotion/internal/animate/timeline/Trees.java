package dev.domotion.internal.animate.timeline;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Quads;
import dev.domotion.internal.capture.dom.Stacking;
import dev.domotion.internal.capture.dom.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Makes edited copies of a captured tree, in which boxes are added that an animation fills. */
public final class Trees {
  private static final int EXTRAS = 4;

  /** The values with which a box paints nothing of its own. */
  private static final Map<String, String> UNPAINTED =
      Map.of(
          "background-color", "rgba(0, 0, 0, 0)",
          "background-image", "none",
          "border-top-color", "rgba(0, 0, 0, 0)",
          "border-right-color", "rgba(0, 0, 0, 0)",
          "border-bottom-color", "rgba(0, 0, 0, 0)",
          "border-left-color", "rgba(0, 0, 0, 0)",
          "box-shadow", "none",
          "outline-style", "none",
          "backdrop-filter", "none",
          "appearance", "none");

  /** The values with which a box neither cuts nor arranges what is in it. */
  private static final Map<String, String> OPEN =
      Map.of(
          "display", "block",
          "overflow-x", "visible",
          "overflow-y", "visible",
          "contain", "none",
          "content-visibility", "visible",
          "text-overflow", "clip",
          "-webkit-line-clamp", "none",
          "column-rule-style", "none",
          "content", "normal",
          "resize", "none");

  private Trees() {}

  /**
   * A copy of a tree. {@code edit} gets each node and its copied children, and says what stands in
   * its place.
   */
  public static DomNode rebuilt(
      DomNode root, BiFunction<DomNode, List<DomNode>, List<DomNode>> edit) {
    Map<DomNode, List<DomNode>> done = new HashMap<>();
    List<DomNode> nodes = root.subtree();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      DomNode node = nodes.get(i);
      List<DomNode> children = new ArrayList<>();
      node.children().forEach(child -> children.addAll(Objects.requireNonNull(done.remove(child))));
      done.put(node, edit.apply(node, children));
    }
    return Objects.requireNonNull(done.get(root)).get(0);
  }

  /** A node with all that was read about it, but with another id, style and children. */
  public static DomNode copy(DomNode node, int id, Style style, List<DomNode> children) {
    DomNode copy = node.copy(id);
    copy.setStyle(style);
    children.forEach(copy::add);
    return copy;
  }

  /** An empty box in the place of an element. */
  public static DomNode blank(DomNode node, int id, Style style) {
    DomNode blank = new DomNode("div", id);
    blank.setBounds(node.bounds());
    blank.setStyle(with(style, OPEN));
    Stream.of(node.detail(Quads.class), node.detail(Stacking.class))
        .filter(Objects::nonNull)
        .forEach(blank::attach);
    return blank;
  }

  /**
   * The id of one of the few boxes that are added for an element. It is negative, as no element's
   * is.
   */
  public static int extraId(DomNode node, int index) {
    return -(EXTRAS * node.backendId() + index + 1);
  }

  /** A style without background, border colours, shadows and outline. */
  public static Style unpainted(Style style) {
    return with(style, UNPAINTED);
  }

  /** A style with some values replaced. */
  public static Style with(Style style, Map<String, String> values) {
    return Style.of(name -> values.getOrDefault(name, style.get(name)));
  }
}
