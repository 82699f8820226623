package dev.domotion.internal.draw.verify;

import dev.domotion.image.Box;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Gathers wrong pixels into few rectangles that cover little else. */
final class WrongRegions {
  private static final int CELL = 8;
  // A rasteriser's stray pixels come alone or in pairs; the smallest thing that CSS paints has
  // more.
  private static final int MIN_PIXELS = 4;
  private static final int SMALL_CELLS = 64;
  private static final int SLACK_CELLS = 3;

  private final int columns;
  private final int rows;
  private final int[] counts;

  private WrongRegions(BitSet wrong, int width, int height) {
    columns = (width + CELL - 1) / CELL;
    rows = (height + CELL - 1) / CELL;
    counts = new int[columns * rows];
    wrong.stream().forEach(at -> counts[at / width / CELL * columns + at % width / CELL]++);
  }

  /** For each cluster of wrong pixels, the rectangles that cover it. */
  static List<List<Box>> of(BitSet wrong, int width, int height) {
    WrongRegions grid = new WrongRegions(wrong, width, height);
    List<List<Box>> clusters = new ArrayList<>();
    for (int cell = 0; cell < grid.counts.length; cell++) {
      List<Box> cells = grid.counts[cell] > 0 ? grid.takeCluster(cell) : List.of();
      if (!cells.isEmpty()) {
        clusters.add(
            cover(cells).stream()
                .map(
                    box ->
                        new Box(
                            box.x() * CELL,
                            box.y() * CELL,
                            box.width() * CELL,
                            box.height() * CELL))
                .map(box -> box.grow(2).intersection(new Box(0, 0, width, height)))
                .toList());
      }
    }
    return clusters;
  }

  /** Clears the cells that are connected to one and returns them, unless they hold only strays. */
  private List<Box> takeCluster(int first) {
    List<Box> cells = new ArrayList<>(List.of(new Box(first % columns, first / columns, 1, 1)));
    int pixels = counts[first];
    counts[first] = 0;
    for (int i = 0; i < cells.size(); i++) {
      Box near = cells.get(i).grow(1).intersection(new Box(0, 0, columns, rows));
      for (int y = near.y(); y < near.bottom(); y++) {
        for (int x = near.x(); x < near.right(); x++) {
          if (counts[y * columns + x] > 0) {
            pixels += counts[y * columns + x];
            counts[y * columns + x] = 0;
            cells.add(new Box(x, y, 1, 1));
          }
        }
      }
    }
    return pixels < MIN_PIXELS ? List.of() : cells;
  }

  // The hull of a wrong border is the whole box inside it, so a sparse cluster is cut into runs of
  // cells, and a run joins the one above it when they nearly agree.
  private static List<Box> cover(List<Box> cells) {
    Box hull = cells.stream().reduce(Box::union).orElseThrow();
    if (hull.area() <= SMALL_CELLS || cells.size() * 2L >= hull.area()) {
      return List.of(hull);
    }
    List<Box> boxes = new ArrayList<>();
    for (Box run : runs(cells)) {
      int above = boxes.size() - 1;
      while (above >= 0 && !continues(boxes.get(above), run)) {
        above--;
      }
      if (above < 0) {
        boxes.add(run);
      } else {
        boxes.set(above, boxes.get(above).union(run));
      }
    }
    return boxes;
  }

  private static List<Box> runs(List<Box> cells) {
    List<Box> runs = new ArrayList<>();
    for (Box cell :
        cells.stream().sorted(Comparator.comparingInt(Box::y).thenComparingInt(Box::x)).toList()) {
      Box last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (last != null && last.y() == cell.y() && cell.x() - last.right() <= SLACK_CELLS) {
        runs.set(runs.size() - 1, last.union(cell));
      } else {
        runs.add(cell);
      }
    }
    return runs;
  }

  private static boolean continues(Box above, Box run) {
    return above.bottom() == run.y()
        && Math.abs(above.x() - run.x()) <= SLACK_CELLS
        && Math.abs(above.right() - run.right()) <= SLACK_CELLS;
  }
}
