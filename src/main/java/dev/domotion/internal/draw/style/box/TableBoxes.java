package dev.domotion.internal.draw.style.box;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.ColorFill;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.style.Flow;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.table.TableGrid;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What is special about the boxes and backgrounds of tables (CSS 2.1, section 17.5.1). */
final class TableBoxes {
  private TableBoxes() {}

  /** The box of a table without its captions, which its background and border leave out. */
  static Rect withoutCaptions(DomNode table, Rect box, Surroundings around) {
    Flow flow = Flow.of(table.style());
    Rect grid = flow.toLogical(box);
    for (DomNode part : TableGrid.parts(table)) {
      Rect caption = part.style().is("display", "table-caption") ? around.boxOf(part) : null;
      if (caption != null) {
        Rect taken = flow.toLogical(caption.inset(part.style().sides("margin-", "").times(-1)));
        grid =
            part.style().is("caption-side", "bottom")
                ? Rect.between(grid.x(), grid.y(), grid.right(), Math.min(grid.bottom(), taken.y()))
                : Rect.between(
                    grid.x(), Math.max(grid.y(), taken.bottom()), grid.right(), grid.bottom());
      }
    }
    return flow.toPhysical(grid);
  }

  /** Whether {@code empty-cells} hides a cell. */
  static boolean isHidden(DomNode cell) {
    return cell.style().is("empty-cells", "hide")
        && cell.style().is("display", "table-cell")
        && !cell.style().is("border-collapse", "collapse")
        && cell.subtree().stream()
            .skip(1)
            .noneMatch(
                node -> node.isElement() ? node.bounds() != null : !node.textBoxes().isEmpty());
  }

  /** The background of a row or a row group, which shows only in its cells. */
  static List<Node> rowBackground(DomNode rowOrGroup, Rect box, Surroundings around) {
    List<DomNode> cells = new ArrayList<>();
    for (DomNode part : TableGrid.parts(rowOrGroup)) {
      cells.addAll(part.style().is("display", "table-row") ? TableGrid.parts(part) : List.of(part));
    }
    return inCells(rowOrGroup, box, cells, around);
  }

  /** The backgrounds of a table's columns and column groups. */
  static List<Node> columnBackgrounds(DomNode table, Surroundings around) {
    if (TableGrid.parts(table).stream()
        .noneMatch(part -> part.style().get("display").startsWith("table-column"))) {
      return List.of();
    }
    TableGrid grid = new TableGrid(table);
    Flow flow = Flow.of(table.style());
    List<Node> nodes = new ArrayList<>();
    for (TableGrid.Area column : grid.columnsUpwards()) {
      if (Backgrounds.shows(column.node().style())) {
        List<TableGrid.Area> starting =
            grid.cells().stream()
                .filter(
                    cell -> cell.column() >= column.column() && cell.column() < column.endColumn())
                .toList();
        Rect own =
            flow.toLogical(
                union(
                    starting.stream().filter(cell -> cell.endColumn() <= column.endColumn()),
                    around));
        Rect all = flow.toLogical(union(grid.cells().stream(), around));
        Rect box = flow.toPhysical(new Rect(own.x(), all.y(), own.width(), all.height()));
        nodes.addAll(
            inCells(
                column.node(), box, starting.stream().map(TableGrid.Area::node).toList(), around));
      }
    }
    return nodes;
  }

  /**
   * Keeps a background off the collapsed borders around its cell. Only a cell that is painted after
   * them needs that: one that is positioned or has an effect, or is in such a row or group.
   */
  static List<Node> insideCollapsedBorders(DomNode cell, BoxModel box, List<Node> background) {
    if (background.isEmpty() || !cell.style().is("border-collapse", "collapse")) {
      return background;
    }
    for (DomNode part = cell; part != null && !TableGrid.isTable(part); part = part.parent()) {
      Style style = part.style();
      if (style.get("position").matches("relative|sticky")
          || (style.has("opacity") && style.number("opacity") < 1)
          || style.has("transform")
          || style.has("filter")) {
        return List.of(new ClipGroup(RoundRect.of(box.padding().snap()), Group.of(background)));
      }
    }
    return background;
  }

  private static Rect union(Stream<TableGrid.Area> cells, Surroundings around) {
    return cells
        .map(cell -> Objects.requireNonNullElse(around.boxOf(cell.node()), Rect.EMPTY))
        .reduce(Rect.EMPTY, Rect::union);
  }

  private static List<Node> inCells(
      DomNode part, Rect box, List<DomNode> cells, Surroundings around) {
    Backgrounds background = new Backgrounds(part, around);
    List<Node> nodes = new ArrayList<>();
    for (DomNode cell : cells) {
      Rect cellBox = cell.style().is("display", "table-cell") ? around.boxOf(cell) : null;
      if (cellBox != null && cell.style().is("visibility", "visible")) {
        BoxModel model = BoxModel.of(cell, cellBox);
        insideCollapsedBorders(cell, model, background.inCell(model, box))
            .forEach(node -> append(nodes, node));
      }
    }
    return nodes;
  }

  /** Adds a node, joining two fills that make up one rectangle. */
  private static void append(List<Node> nodes, Node node) {
    if (!nodes.isEmpty()
        && nodes.get(nodes.size() - 1) instanceof ColorFill last
        && node instanceof ColorFill next
        && !last.shape().isRounded()
        && !next.shape().isRounded()) {
      Rect both = last.bounds().union(next.bounds());
      if (both.area() == last.bounds().area() + next.bounds().area()) {
        nodes.remove(nodes.size() - 1);
        append(nodes, new ColorFill(RoundRect.of(both), next.color()));
        return;
      }
    }
    nodes.add(node);
  }
}
