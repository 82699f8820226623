package dev.domotion.internal.draw.style.table;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.LineStyle;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.style.Borders;
import dev.domotion.internal.draw.style.Flow;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Insets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which border wins on each line of a table's grid (CSS 2.1, section 17.6.2.1). */
public final class CollapsedEdges {
  /** A winning border. Of two equal ones that meet, that with the lower rank covers the joint. */
  record Claim(Edge edge, int rank) {
    static final Claim NONE = new Claim(Edge.NONE, Integer.MAX_VALUE);
  }

  private static final Claim INSIDE_A_CELL =
      new Claim(new Edge(0, LineStyle.HIDDEN, Color.TRANSPARENT), Integer.MAX_VALUE);

  private final TableGrid grid;
  private final Flow flow;
  private final Map<DomNode, TableGrid.Area> areas = new HashMap<>();
  private final Claim[][] above;
  private final Claim[][] before;
  private int lastLine;

  private CollapsedEdges(DomNode table) {
    grid = new TableGrid(table);
    flow = Flow.of(table.style());
    above = new Claim[grid.rowCount() + 1][grid.columnCount() + 1];
    before = new Claim[grid.rowCount() + 1][grid.columnCount() + 1];
    Stream.of(above, before).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, Claim.NONE));
    grid.cells().forEach(this::clearInside);
    List<TableGrid.Area> all = new ArrayList<>(grid.byPrecedence());
    all.add(new TableGrid.Area(table, 0, 0, grid.rowCount(), grid.columnCount()));
    for (int rank = 0; rank < all.size(); rank++) {
      areas.put(all.get(rank).node(), all.get(rank));
      claim(all.get(rank), rank);
    }
  }

  /** The edges of a table. Every cell asks, so the answer is kept with the table. */
  static CollapsedEdges of(DomNode table) {
    synchronized (table) {
      CollapsedEdges edges = table.detail(CollapsedEdges.class);
      if (edges == null) {
        edges = new CollapsedEdges(table);
        table.attach(edges);
      }
      return edges;
    }
  }

  /** The border widths of a cell or a table whose borders collapse, or null for any other box. */
  public static @Nullable Insets widthsOf(DomNode node) {
    if (!node.style().is("display", "table-cell") && !TableGrid.isTable(node)) {
      return null;
    }
    DomNode table = node;
    while (table != null && !TableGrid.isTable(table)) {
      table = table.parent();
    }
    return table != null && table.style().is("border-collapse", "collapse")
        ? of(table).halfWidths(node)
        : null;
  }

  TableGrid grid() {
    return grid;
  }

  Flow flow() {
    return flow;
  }

  /**
   * Whether the line above a row is painted twice, which shows in a translucent colour. Chromium
   * paints by row groups, and notes where one ended only if it knows of edges further down.
   */
  boolean isPaintedTwice(int row) {
    return row == lastLine && grid.partsSections(row);
  }

  /** The border above a slot. */
  Claim above(int row, int column) {
    return row < 0 || column < 0 ? Claim.NONE : above[row][column];
  }

  /** The border before a slot. */
  Claim before(int row, int column) {
    return row < 0 || column < 0 ? Claim.NONE : before[row][column];
  }

  private @Nullable Insets halfWidths(DomNode node) {
    TableGrid.Area area = areas.get(node);
    if (area == null) {
      return null;
    }
    Map<Side, Double> widest = new HashMap<>();
    forEachEdge(area, (side, claims, i) -> widest.merge(side, claims[i].edge.width(), Math::max));
    return Side.insets(side -> widest.getOrDefault(side, 0.0) / 2);
  }

  private void clearInside(TableGrid.Area cell) {
    for (int row = cell.row(); row < cell.endRow(); row++) {
      Arrays.fill(before[row], cell.column() + 1, cell.endColumn(), INSIDE_A_CELL);
      if (row > cell.row()) {
        Arrays.fill(above[row], cell.column(), cell.endColumn(), INSIDE_A_CELL);
      }
    }
  }

  private void claim(TableGrid.Area area, int rank) {
    List<Claim> own =
        Side.ALL.stream()
            .map(side -> new Claim(Borders.collapsing(Borders.side(area.node(), side)), rank))
            .toList();
    boolean styled =
        Stream.of("top", "right", "bottom", "left")
            .anyMatch(side -> area.node().style().has("border-" + side + "-style"));
    boolean spanning =
        area.node().style().is("display", "table-cell")
            && (area.endRow() - area.row()) * (area.endColumn() - area.column()) > 1;
    lastLine = styled || spanning ? Math.max(lastLine, area.endRow()) : lastLine;
    forEachEdge(
        area,
        (side, claims, i) -> {
          if (beats(own.get(side.index()).edge, claims[i].edge)) {
            claims[i] = own.get(side.index());
          }
        });
  }

  private interface EdgeVisitor {
    void visit(Side side, Claim[] claims, int index);
  }

  private void forEachEdge(TableGrid.Area area, EdgeVisitor visitor) {
    for (int column = area.column(); column < area.endColumn(); column++) {
      visitor.visit(flow.physical(Side.TOP), above[area.row()], column);
      visitor.visit(flow.physical(Side.BOTTOM), above[area.endRow()], column);
    }
    for (int row = area.row(); row < area.endRow(); row++) {
      visitor.visit(flow.physical(Side.LEFT), before[row], area.column());
      visitor.visit(flow.physical(Side.RIGHT), before[row], area.endColumn());
    }
  }

  private static boolean beats(Edge edge, Edge held) {
    if (held.style() == LineStyle.HIDDEN || edge.style() == LineStyle.HIDDEN) {
      return held.style() != LineStyle.HIDDEN;
    }
    return edge.width() == held.width()
        ? edge.style().compareTo(held.style()) > 0
        : edge.width() > held.width();
  }
}
