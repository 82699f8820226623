package dev.domotion.internal.draw.style.table;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.LineStyle;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.table.CollapsedEdges.Claim;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lays the winning borders of a table along its grid, and settles who covers each joint. */
public final class CollapsedBorders {
  private static final Comparator<Claim> STRENGTH =
      Comparator.comparingDouble((Claim claim) -> claim.edge().width())
          .thenComparing(claim -> claim.edge().width() > 0 ? claim.edge().style() : LineStyle.NONE)
          .thenComparingInt(claim -> claim.edge().width() > 0 ? -claim.rank() : 0);

  private final CollapsedEdges edges;
  private final double[] columnLines;
  private final double[] rowLines;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Double, Integer> lastOnRowLine = new HashMap<>();
  private final Map<Double, Integer> lastOnColumnLine = new HashMap<>();

  private record Piece(Rect rect, boolean horizontal, Edge edge) {}

  /** The size of a crossing of grid lines, and the strongest border that meets it. */
  private record Joint(double width, double height, Claim winner) {
    /** How far a border reaches past the middle of the joint, along a side of this length. */
    double overshoot(Claim claim, double length) {
      return STRENGTH.compare(claim, winner) >= 0 ? length / 2 : -length / 2;
    }
  }

  private CollapsedBorders(CollapsedEdges edges, Surroundings around) {
    this.edges = edges;
    columnLines = new double[edges.grid().columnCount() + 1];
    rowLines = new double[edges.grid().rowCount() + 1];
    Arrays.fill(columnLines, Double.NaN);
    Arrays.fill(rowLines, Double.NaN);
    for (TableGrid.Area row : edges.grid().rows()) {
      Rect box = around.boxOf(row.node());
      if (box != null) {
        rowLines[row.row()] = edges.flow().toLogical(box).y();
        rowLines[row.endRow()] = edges.flow().toLogical(box).bottom();
      }
    }
    for (TableGrid.Area cell : edges.grid().cells()) {
      // A cell that has been moved leaves its borders where the other cells say that they are.
      Rect box = around.boxOf(cell.node());
      boolean mayHaveMoved = cell.node().style().get("position").matches("relative|sticky");
      if (box != null) {
        Rect logical = edges.flow().toLogical(box);
        place(columnLines, cell.column(), logical.x(), mayHaveMoved);
        place(columnLines, cell.endColumn(), logical.right(), mayHaveMoved);
        place(rowLines, cell.row(), logical.y(), mayHaveMoved);
        place(rowLines, cell.endRow(), logical.bottom(), mayHaveMoved);
      }
    }
    closeGaps(columnLines);
    closeGaps(rowLines);
  }

  public static List<Node> of(DomNode table, Surroundings around) {
    CollapsedBorders borders = new CollapsedBorders(CollapsedEdges.of(table), around);
    for (int row = 0; row < borders.rowLines.length; row++) {
      for (int column = 0; column < borders.columnLines.length; column++) {
        borders.addBefore(row, column);
        borders.addAbove(row, column);
      }
      if (borders.edges.isPaintedTwice(row)) {
        for (int column = 0; column < borders.columnLines.length; column++) {
          borders.addAbove(row, column);
        }
      }
    }
    return borders.pieces.stream()
        .<Node>map(
            piece -> Border.line(piece.rect, piece.horizontal ? Side.TOP : Side.LEFT, piece.edge))
        .toList();
  }

  private void addAbove(int row, int column) {
    Claim claim = edges.above(row, column);
    if (claim.edge().isVisible()) {
      Joint start = joint(row, column);
      Joint end = joint(row, column + 1);
      double half = claim.edge().width() / 2;
      add(
          Rect.between(
              columnLines[column] - start.overshoot(claim, start.width),
              rowLines[row] - half,
              columnLines[column + 1] + end.overshoot(claim, end.width),
              rowLines[row] + half),
          edges.flow().blockStart().isHorizontal(),
          claim.edge());
    }
  }

  private void addBefore(int row, int column) {
    Claim claim = edges.before(row, column);
    if (claim.edge().isVisible()) {
      Joint start = joint(row, column);
      Joint end = joint(row + 1, column);
      double half = claim.edge().width() / 2;
      add(
          Rect.between(
              columnLines[column] - half,
              rowLines[row] - start.overshoot(claim, start.height),
              columnLines[column] + half,
              rowLines[row + 1] + end.overshoot(claim, end.height)),
          !edges.flow().blockStart().isHorizontal(),
          claim.edge());
    }
  }

  private Joint joint(int row, int column) {
    Claim across = stronger(edges.above(row, column - 1), edges.above(row, column));
    Claim down = stronger(edges.before(row - 1, column), edges.before(row, column));
    return new Joint(down.edge().width(), across.edge().width(), stronger(across, down));
  }

  /** Adds a piece, or lengthens the one before it on its line where that looks the same. */
  private void add(Rect logical, boolean horizontal, Edge edge) {
    Rect rect = edges.flow().toPhysical(logical).snap();
    if (rect.isEmpty()) {
      return;
    }
    Map<Double, Integer> lastOnLine = horizontal ? lastOnRowLine : lastOnColumnLine;
    double line = horizontal ? rect.y() : rect.x();
    Integer index = lastOnLine.get(line);
    if (index != null && continues(pieces.get(index), rect, edge)) {
      pieces.set(index, new Piece(pieces.get(index).rect.union(rect), horizontal, edge));
    } else {
      lastOnLine.put(line, pieces.size());
      pieces.add(new Piece(rect, horizontal, edge));
    }
  }

  private static boolean continues(Piece piece, Rect rect, Edge edge) {
    return piece.edge.equals(edge)
        && !edge.style().isBroken()
        && piece.rect.outset(0.5).intersects(rect)
        && (edge.color().isOpaque() || !piece.rect.intersects(rect));
  }

  private static Claim stronger(Claim first, Claim second) {
    return STRENGTH.compare(first, second) > 0 ? first : second;
  }

  private static void place(double[] lines, int index, double position, boolean doubtful) {
    if (!doubtful || Double.isNaN(lines[index])) {
      lines[index] = position;
    }
  }

  /** Gives a line that no cell ends on the place of a neighbour. */
  private static void closeGaps(double[] lines) {
    double known = Arrays.stream(lines).filter(Double::isFinite).findFirst().orElse(0);
    for (int i = 0; i < lines.length; i++) {
      known = Double.isNaN(lines[i]) ? known : lines[i];
      lines[i] = known;
    }
  }
}
