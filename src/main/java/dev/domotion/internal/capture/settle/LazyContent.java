package dev.domotion.internal.capture.settle;

import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.Deadline;
import dev.domotion.internal.capture.agent.View;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Scrolls over a page, as a reader would, so that it loads what it holds back until then. */
final class LazyContent {
  private static final int MAX_EXTRA_SCREENS = 50;
  private static final int MAX_COLUMNS = 20;
  // A page that overflows sideways by less of a screen than this hides nothing there.
  private static final double SLIVER = 0.1;

  private final Agents agents;
  private final Readiness readiness;
  private final Duration timeout;

  LazyContent(Agents agents, Readiness readiness, Duration timeout) {
    this.agents = agents;
    this.readiness = readiness;
    this.timeout = timeout;
  }

  /**
   * Passes over a region of the page.
   *
   * @param toTheEnd whether to go on to the end of the page, wherever that turns out to be
   * @return false if the page has no end
   */
  boolean load(View start, Rect region, boolean toTheEnd) {
    double screen = Math.max(1, start.height());
    double limit = start.pageHeight() + MAX_EXTRA_SCREENS * screen;
    List<Double> columns = columns(region, Math.max(1, start.width()));
    double from = region.y();
    double bottom = region.bottom();
    Deadline growth = null;
    while (true) {
      double to = Math.max(from, bottom - screen);
      for (double y : rows(from, to, screen / 2)) {
        columns.forEach(x -> agents.top().call("step", new Point(x, y)));
        Collections.reverse(columns);
      }
      double height = readiness.awaitAnew().view().pageHeight();
      if (!toTheEnd || height <= bottom) {
        return true;
      }
      growth = growth == null ? new Deadline(timeout) : growth;
      if (height > limit || growth.passed()) {
        return false;
      }
      from = to;
      bottom = height;
    }
  }

  /** Even steps, and the places where the page's observers need a stop between them. */
  private NavigableSet<Double> rows(double from, double to, double step) {
    NavigableSet<Double> rows = new TreeSet<>(List.of(to));
    for (double y = from; y < to; y += step) {
      rows.add(y);
    }
    agents.top().call("stops", step).getAsJsonArray().forEach(y -> rows.add(y.getAsDouble()));
    return rows.subSet(from, true, to, true);
  }

  private static List<Double> columns(Rect region, double screen) {
    double hidden = region.width() - screen;
    int steps =
        hidden < SLIVER * screen ? 0 : (int) Math.min(MAX_COLUMNS, Math.ceil(2 * hidden / screen));
    List<Double> columns = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      columns.add(region.x() + (i == 0 ? 0 : hidden * i / steps));
    }
    return columns;
  }
}
