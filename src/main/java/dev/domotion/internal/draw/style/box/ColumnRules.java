package dev.domotion.internal.draw.style.box;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Quads;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.style.Borders;
import dev.domotion.internal.draw.style.Flow;
import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules between those columns of a multi-column box that have content. */
final class ColumnRules {
  private static final int MOST_COLUMNS = 1000;

  private final Flow flow;
  private final Rect content;
  private final Edge edge;
  private final double gap;
  private final double pitch;
  private final List<Node> rules = new ArrayList<>();

  private ColumnRules(Style style, BoxModel box, Edge edge) {
    this.flow = Flow.of(style);
    this.content = flow.toLogical(box.content());
    this.edge = edge;
    this.gap =
        style.is("column-gap", "normal")
            ? style.number("font-size")
            : style.length("column-gap", content.width());
    this.pitch = (content.width() + gap) / count(style, content.width(), gap);
  }

  static List<Node> of(DomNode node, BoxModel box, Surroundings around) {
    Style style = node.style();
    if (!style.has("column-rule-style")
        || (style.is("column-count", "auto") && style.is("column-width", "auto"))
        || style.get("display").matches(".*(flex|grid|table)|inline")) {
      return List.of();
    }
    Edge edge = Borders.collapsing(Borders.edge(style, "column-rule"));
    return edge.isVisible() ? new ColumnRules(style, box, edge).between(node, around) : List.of();
  }

  // CSS Multi-column 1, "The Pseudo-algorithm".
  private static double count(Style style, double width, double gap) {
    double count =
        style.is("column-count", "auto") ? Double.MAX_VALUE : style.number("column-count");
    double fitting = Math.floor((width + gap) / (Math.max(1, style.number("column-width")) + gap));
    return Math.max(1, style.is("column-width", "auto") ? count : Math.min(count, fitting));
  }

  /** An element that spans all columns ends one row of them, and another starts below it. */
  private List<Node> between(DomNode container, Surroundings around) {
    double top = content.y();
    double reached = content.x();
    Deque<DomNode> pending = new ArrayDeque<>(container.children());
    while (!pending.isEmpty()) {
      DomNode node = pending.pop();
      Rect box = node.isElement() ? around.boxOf(node) : textBox(node, container, around);
      Style style = node.style();
      if (node.isElement() && Positions.isAbsolute(style)) {
        continue;
      }
      if (box != null && node.isElement() && style.is("column-span", "all")) {
        Rect spanner = flow.toLogical(box.inset(style.sides("margin-", "").times(-1)));
        addRow(top, spanner.y(), reached);
        top = spanner.bottom();
        reached = content.x();
      } else if (box == null || holdsSpanner(node)) {
        for (int i = node.children().size() - 1; i >= 0; i--) {
          pending.push(node.children().get(i));
        }
      } else if (!box.isEmpty()) {
        reached = Math.max(reached, flow.toLogical(box).right());
      }
    }
    addRow(top, content.bottom(), reached);
    return rules;
  }

  /** The bounds of a text, taken to the scene in the same way as those of its container. */
  private static @Nullable Rect textBox(DomNode text, DomNode container, Surroundings around) {
    Quads lines = text.detail(Quads.class);
    Rect bounds =
        lines == null
            ? text.bounds()
            : Rect.around(lines.pieces().stream().flatMap(List::stream).toList());
    Rect from = container.bounds();
    Rect to = around.boxOf(container);
    if (bounds == null || from == null || to == null || from.isEmpty()) {
      return null;
    }
    return Matrix.translation(to.x(), to.y())
        .times(Matrix.scaling(to.width() / from.width(), to.height() / from.height()))
        .apply(bounds.translate(-from.x(), -from.y()));
  }

  private static boolean holdsSpanner(DomNode node) {
    return node.isElement()
        && node.subtree().stream().anyMatch(inner -> inner.style().is("column-span", "all"));
  }

  private void addRow(double top, double bottom, double reached) {
    Side side = flow.blockStart().isHorizontal() ? flow.inlineStart() : Side.TOP;
    for (int column = 1;
        column < MOST_COLUMNS && content.x() + column * pitch + 0.5 < reached;
        column++) {
      double start = content.x() + column * pitch;
      double left = start - gap / 2 - edge.width() / 2;
      Rect rule = flow.toPhysical(Rect.between(left, top, left + edge.width(), bottom)).snap();
      if (!rule.isEmpty()) {
        rules.add(Border.line(rule, side, edge));
      }
    }
  }
}
