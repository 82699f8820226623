package dev.domotion.internal.capture.settle;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import dev.domotion.internal.capture.agent.Agent;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.View;
import java.util.ArrayList;
import java.util.List;

/**
 * A document or a box with content that is scrolled out of sight.
 *
 * @param isTop whether it is the top document, which a full page shows whole
 */
record Overflow(Agent agent, Overflow.Facts facts, boolean isTop) {
  // Less than a line of text is a margin that sticks out.
  private static final double LEAST_HIDDEN = 12;
  // Shares of the viewport. In a page that scrolls by itself, only a large box is more than a
  // widget.
  private static final double SHELL_SLACK = 0.2;
  private static final double PANE_HEIGHT = 0.4;
  private static final double PANES_AREA = 0.3;
  private static final double LARGE_WIDTH = 0.5;
  private static final double LARGE_HEIGHT = 0.6;

  /** What {@code list} in scrollers.js gives. */
  record Facts(
      int id,
      String label,
      double width,
      double height,
      double hiddenX,
      double hiddenY,
      boolean isPage,
      boolean isTarget) {}

  static List<Overflow> of(Agents agents) {
    List<Overflow> all = new ArrayList<>();
    agents
        .eachShown("scrollers", null)
        .forEach(
            (agent, answer) -> {
              for (Facts facts : GSON.fromJson(answer, Facts[].class)) {
                all.add(new Overflow(agent, facts, facts.isPage() && agent.equals(agents.top())));
              }
            });
    return all;
  }

  /** Those that hold the page's main content, as the panes of an app shell do. */
  static List<Overflow> main(List<Overflow> all, View view) {
    boolean shell = view.pageHeight() <= view.height() * (1 + SHELL_SLACK);
    List<Overflow> panes =
        all.stream()
            .filter(each -> !each.isTop && each.facts.height >= PANE_HEIGHT * view.height())
            .filter(
                each ->
                    each.facts.hiddenY >= LEAST_HIDDEN
                        || (shell && each.facts.hiddenX >= LEAST_HIDDEN))
            .toList();
    double area = panes.stream().mapToDouble(each -> each.facts.width * each.facts.height).sum();
    if (shell && area >= PANES_AREA * view.width() * view.height()) {
      return panes;
    }
    return panes.stream()
        .filter(each -> each.facts.width >= LARGE_WIDTH * view.width())
        .filter(each -> each.facts.height >= LARGE_HEIGHT * view.height())
        .toList();
  }

  /** Whether this is a later measurement of the same box. */
  boolean isSame(Overflow other) {
    return agent.equals(other.agent) && facts.id == other.facts.id;
  }
}
