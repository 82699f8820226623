package dev.domotion.internal.draw.layout;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Stacking;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.Transforms;
import dev.domotion.internal.draw.style.Replaced;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** What kind of box an element makes, as far as painting cares. */
final class BoxKinds {
  private static final Pattern CONTAINING = Pattern.compile("layout|paint|strict|content");
  private static final Pattern WILL_CONTAIN =
      Pattern.compile("transform|translate|rotate|scale|perspective|filter");

  private static final Pattern ISOLATING = Pattern.compile("paint|strict|content|layout.*style");
  private static final Pattern WILL_RESHAPE = Pattern.compile("\\b(transform|rotate|scale)(,|$)");

  private BoxKinds() {}

  static boolean isFrame(DomNode node) {
    return node.children().stream().anyMatch(child -> child.is(DomNode.DOCUMENT))
        || node.is("iframe");
  }

  static boolean isReplaced(DomNode node) {
    return isFrame(node) || Replaced.is(node);
  }

  /** Whether an element's box is split over lines with its content, as a span's is. */
  static boolean isInlineBox(DomNode node) {
    String display = node.style().get("display");
    return (display.equals("inline")
            || display.equals("inline list-item")
            || display.startsWith("ruby"))
        && !isReplaced(node);
  }

  /** Whether an element sits on a line as one piece, as an inline block or an image does. */
  static boolean isAtomicInline(DomNode node) {
    String display = node.style().get("display");
    return node.is(DomNode.GENERATED_IMAGE)
        || display.equals("math")
        || (display.contains("inline") && !isInlineBox(node));
  }

  static boolean isFloat(DomNode node) {
    return node.style().has("float") && !isItem(node);
  }

  static boolean isOutOfFlow(DomNode node) {
    return node.style().is("position", "absolute") || node.style().is("position", "fixed");
  }

  static boolean isPositioned(DomNode node) {
    return node.style().has("position") && !node.style().is("position", "static");
  }

  static boolean isInTopLayer(DomNode node) {
    return node.isElement()
        && node.style().is("overlay", "auto")
        && node.detail(Stacking.class) != null;
  }

  /** Whether an element's children are flex or grid items. */
  static boolean hasItems(DomNode node) {
    String display = node.style().get("display");
    return display.endsWith("flex") || display.endsWith("grid") || display.endsWith("-box");
  }

  static boolean isItem(DomNode node) {
    DomNode parent = node.parent();
    while (parent != null && parent.bounds() == null) {
      parent = parent.parent();
    }
    return parent != null && hasItems(parent);
  }

  /**
   * Nodes from the browser's own shadow trees have no {@link Stacking}, so the style counts too.
   */
  static boolean isStackingContext(DomNode node) {
    Style style = node.style();
    return node.detail(Stacking.class) != null
        || !style.is("opacity", "1")
        || style.has("mask-image")
        || style.has("filter")
        || (isOutOfFlow(node) && !style.is("clip", "auto"))
        || (Transforms.any(style) && !isInlineBox(node));
  }

  static int zIndex(DomNode node) {
    return isPositioned(node) || isItem(node) ? (int) node.style().number("z-index") : 0;
  }

  /** Whether an element is the containing block even of fixed descendants. */
  static boolean containsFixed(DomNode node) {
    Style style = node.style();
    return style.has("filter")
        || style.has("backdrop-filter")
        || (!isInlineBox(node)
            && (Transforms.any(style)
                || style.has("perspective")
                || style.is("transform-style", "preserve-3d")
                || !style.is("content-visibility", "visible")
                || CONTAINING.matcher(style.get("contain")).find()
                || WILL_CONTAIN.matcher(style.get("will-change")).find()));
  }

  /** Whether Chromium moves an element and its content to the nearest whole pixel to paint them. */
  static boolean startsOnWholePixel(DomNode node) {
    Style style = node.style();
    return node.isElement()
        && (ISOLATING.matcher(style.get("contain")).find()
            || WILL_RESHAPE.matcher(style.get("will-change")).find()
            || style.is("content-visibility", "auto")
            || style.is("content-visibility", "hidden"))
        && !isInlineBox(node);
  }

  /** The children in paint order: without the wrappers that have no box, and sorted by order. */
  static List<DomNode> paintedChildren(DomNode node) {
    List<DomNode> children = new ArrayList<>();
    addBoxes(node, children);
    if (hasItems(node)) {
      children.sort(
          Comparator.comparingDouble(
              child ->
                  child.isElement() && !isOutOfFlow(child) ? child.style().number("order") : 0));
    }
    return children;
  }

  private static void addBoxes(DomNode node, List<DomNode> boxes) {
    for (DomNode child : node.children()) {
      if (child.bounds() == null) {
        addBoxes(child, boxes);
      } else if (!child.is(DomNode.DOCUMENT)) {
        boxes.add(child);
      }
    }
  }
}
