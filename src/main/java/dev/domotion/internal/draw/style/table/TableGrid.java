package dev.domotion.internal.draw.style.table;

import dev.domotion.internal.capture.dom.DomNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows and columns of a table, and the slots that each of its parts covers. */
public final class TableGrid {
  private static final int MOST_COLUMNS_IN_A_SPAN = 1000;

  /** A cell, row, column or group, from its first slot to just past its last. */
  public record Area(DomNode node, int row, int column, int endRow, int endColumn) {}

  private final List<Area> cells = new ArrayList<>();
  private final List<Area> rows = new ArrayList<>();
  private final List<Area> sections = new ArrayList<>();
  private final List<Area> columns = new ArrayList<>();
  private final List<Area> columnGroups = new ArrayList<>();
  private final Set<Integer> sectionEnds = new HashSet<>();
  private int rowCount;
  private int columnCount;

  public TableGrid(DomNode table) {
    List<DomNode> parts = parts(table);
    sectionsInOrder(parts).forEach(this::addSection);
    int column = 0;
    for (DomNode part : parts) {
      if (part.style().get("display").startsWith("table-column")) {
        column = addColumns(part, column);
      }
    }
  }

  public static boolean isTable(DomNode node) {
    return node.style().is("display", "table") || node.style().is("display", "inline-table");
  }

  /** The children that have a box, looking through those with {@code display: contents}. */
  public static List<DomNode> parts(DomNode parent) {
    List<DomNode> parts = new ArrayList<>();
    for (DomNode child : parent.children()) {
      String display = child.style().get("display");
      if (child.isElement() && (display.isEmpty() || display.equals("contents"))) {
        parts.addAll(parts(child));
      } else if (child.isElement() && !display.equals("none")) {
        parts.add(child);
      }
    }
    return parts;
  }

  public List<Area> cells() {
    return cells;
  }

  List<Area> rows() {
    return rows;
  }

  /** The column groups and then the columns: the order in which their backgrounds are painted. */
  public List<Area> columnsUpwards() {
    return Stream.concat(columnGroups.stream(), columns.stream()).toList();
  }

  /** All parts, in the order in which they win a tie between collapsing borders. */
  List<Area> byPrecedence() {
    return Stream.of(cells, rows, sections, columns, columnGroups)
        .flatMap(List::stream)
        .map(a -> new Area(a.node, a.row, a.column, a.endRow, Math.min(a.endColumn, columnCount)))
        .filter(area -> area.column < area.endColumn && area.row < area.endRow)
        .toList();
  }

  int rowCount() {
    return rowCount;
  }

  /** Whether the line above a row parts two row groups. */
  boolean partsSections(int row) {
    return row > 0 && row < rowCount && sectionEnds.contains(row);
  }

  int columnCount() {
    return columnCount;
  }

  /** A row group or a row with what it holds. CSS makes up those without a node. */
  private record Holder(@Nullable DomNode node, List<DomNode> parts) {}

  private static List<Holder> sectionsInOrder(List<DomNode> parts) {
    List<DomNode> rowParts =
        parts.stream()
            .filter(part -> !part.style().get("display").matches("table-(caption|column.*)"))
            .toList();
    List<Holder> sections = holders(rowParts, "table-(row|header|footer)-group");
    take(sections, "table-header-group").ifPresent(header -> sections.add(0, header));
    take(sections, "table-footer-group").ifPresent(sections::add);
    return sections;
  }

  private static Optional<Holder> take(List<Holder> sections, String display) {
    Optional<Holder> first =
        sections.stream()
            .filter(section -> section.node != null && section.node.style().is("display", display))
            .findFirst();
    first.ifPresent(sections::remove);
    return first;
  }

  private static List<Holder> holders(List<DomNode> parts, String displays) {
    Pattern wanted = Pattern.compile(displays);
    List<Holder> holders = new ArrayList<>();
    for (DomNode part : parts) {
      if (wanted.matcher(part.style().get("display")).matches()) {
        holders.add(new Holder(part, parts(part)));
      } else {
        if (holders.isEmpty() || holders.get(holders.size() - 1).node != null) {
          holders.add(new Holder(null, new ArrayList<>()));
        }
        holders.get(holders.size() - 1).parts.add(part);
      }
    }
    return holders;
  }

  private void addSection(Holder section) {
    List<Holder> sectionRows = holders(section.parts, "table-row");
    int end = rowCount + sectionRows.size();
    sectionEnds.add(end);
    if (section.node != null) {
      sections.add(new Area(section.node, rowCount, 0, end, Integer.MAX_VALUE));
    }
    Map<Integer, Integer> takenUntil = new HashMap<>();
    for (Holder row : sectionRows) {
      if (row.node != null) {
        rows.add(new Area(row.node, rowCount, 0, rowCount + 1, Integer.MAX_VALUE));
      }
      int column = 0;
      for (DomNode cell : row.parts) {
        while (takenUntil.getOrDefault(column, 0) > rowCount) {
          column++;
        }
        column =
            cell.style().is("display", "table-cell")
                ? addCell(cell, column, end, takenUntil)
                : column;
      }
      rowCount++;
    }
  }

  private int addCell(DomNode cell, int column, int sectionEnd, Map<Integer, Integer> takenUntil) {
    int rowSpan = span(cell, "rowspan");
    int endRow = rowSpan == 0 ? sectionEnd : Math.min(sectionEnd, rowCount + rowSpan);
    int endColumn = column + columnSpan(cell, "colspan");
    cells.add(new Area(cell, rowCount, column, endRow, endColumn));
    for (int i = column; i < endColumn && endRow > rowCount + 1; i++) {
      takenUntil.put(i, endRow);
    }
    columnCount = Math.max(columnCount, endColumn);
    return endColumn;
  }

  private int addColumns(DomNode part, int first) {
    int end = first;
    if (part.style().is("display", "table-column")) {
      for (int left = columnSpan(part, "span"); left > 0; left--, end++) {
        columns.add(new Area(part, 0, end, rowCount, end + 1));
      }
      return end;
    }
    for (DomNode column : parts(part)) {
      end = addColumns(column, end);
    }
    end = end == first ? first + columnSpan(part, "span") : end;
    columnGroups.add(new Area(part, 0, first, rowCount, end));
    return end;
  }

  private static int columnSpan(DomNode node, String attribute) {
    return Math.max(1, Math.min(MOST_COLUMNS_IN_A_SPAN, span(node, attribute)));
  }

  private static int span(DomNode node, String attribute) {
    String value = node.attribute(attribute);
    if (value == null || !node.name().matches("td|th|col|colgroup")) {
      return 1;
    }
    Matcher digits = Pattern.compile("\\s*\\+?(\\d{1,9})").matcher(value);
    return digits.lookingAt() ? Integer.parseInt(digits.group(1)) : 1;
  }
}
