package dev.domotion.internal.animate.scroll;

import dev.domotion.internal.animate.timeline.Parts;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Trees;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.List;
import java.util.Set;

/**
 * The {@code backdrop-filter} of a pinned element. A still drawing holds a filtered copy of what
 * lay behind it, which is wrong once the page scrolls. So a scroll has a pane beneath the element,
 * which filters a copy that moves.
 */
final class Glass {
  private Glass() {}

  static boolean isOn(DomNode node) {
    return node.isElement()
        && node.style().has("backdrop-filter")
        && node.style().is("visibility", "visible");
  }

  static int paneId(DomNode node) {
    return Trees.extraId(node, 0);
  }

  /**
   * A copy of a document in which each of some elements has given its filter to a pane before it.
   */
  static DomNode withPanes(DomNode document, Set<DomNode> glazed) {
    return Trees.rebuilt(
        document,
        (node, children) -> {
          Style style = node.style();
          if (!glazed.contains(node)) {
            return List.of(Trees.copy(node, node.backendId(), style, children));
          }
          Style filtered =
              Trees.unpainted(style)
                  .with("background-color", "rgb(0, 0, 0)")
                  .with("filter", style.get("backdrop-filter"));
          DomNode pane = Trees.blank(node, paneId(node), filtered);
          // It is still painted, but a table's row does not count it as a cell.
          pane.setStyle(pane.style().with("display", "none"));
          return List.of(
              pane,
              Trees.copy(node, node.backendId(), style.with("backdrop-filter", "none"), children));
        });
  }

  /** A copy of all that a drawing paints before one of its groups, without the panes. */
  static Element beneath(Element drawing, Element pane) {
    Element copy = Element.of("g");
    copy.attributes().putAll(drawing.attributes());
    for (Element child : drawing.children()) {
      if (child.equals(pane)) {
        break;
      }
      if (child.subtree().contains(pane)) {
        copy.add(beneath(child, pane));
        break;
      }
      copy.add(child.copy());
    }
    copy.subtree()
        .forEach(parent -> parent.children().removeIf(child -> Parts.idOf(child).orElse(0) < 0));
    return copy;
  }

  /** Makes a pane show a picture through its filter, in place of its black box. */
  static void fill(Element pane, Element picture, Sheet sheet) {
    Rect area = Parts.boxOf(pane).snap();
    for (Element parent : pane.subtree()) {
      for (int i = 0; i < parent.children().size(); i++) {
        Element filtered = parent.children().get(i);
        if (filtered.get("filter") != null && filtered.children().size() == 1) {
          Element shape = filtered.children().set(0, sheet.clip(area, picture));
          // A blur reads nothing beyond the box and so fades at its edges, until its alpha is
          // restored.
          Element opaque =
              Element.of("feColorMatrix")
                  .set("values", "1 0 0 0 0 0 1 0 0 0 0 0 1 0 0 0 0 0 255 0");
          parent
              .children()
              .set(i, sheet.clip(shape, sheet.filter(area.outset(1), opaque, filtered)));
          return;
        }
      }
    }
    // A filter such as blur(0) changes nothing.
    pane.children().clear();
  }
}
