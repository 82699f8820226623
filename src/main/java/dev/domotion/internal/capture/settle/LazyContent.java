package dev.domotion.internal.capture.settle;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.Deadline;
import dev.domotion.internal.capture.agent.PageStatus;
import dev.domotion.internal.capture.agent.View;
import dev.domotion.internal.support.geom.Point;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Scrolls down a page, as a reader would, so that it loads what it holds back until then. */
final class LazyContent {
  private static final int MAX_EXTRA_SCREENS = 50;
  // Long enough for a debounced scroll handler.
  private static final Duration TIMER_GRACE = Duration.ofMillis(350);
  private static final Set<String> CONTENT = Set.of("fetch", "xhr", "script", "stylesheet");
  private static final int POLL_MILLIS = 15;

  private final Page page;
  private final Agents agents;
  private final Duration timeout;
  private final Set<Request> requests = new HashSet<>();

  LazyContent(Page page, Agents agents, Duration timeout) {
    this.page = page;
    this.agents = agents;
    this.timeout = timeout;
  }

  /**
   * Passes over a stretch of the page.
   *
   * @param to where to stop; infinite for the end of the page, wherever that turns out to be
   * @return a warning, if the page has no end
   */
  Optional<String> load(View start, double from, double to) {
    Consumer<Request> sent =
        request -> {
          if (CONTENT.contains(request.resourceType())) {
            requests.add(request);
          }
        };
    Consumer<Request> ended = requests::remove;
    page.onRequest(sent);
    page.onRequestFinished(ended);
    page.onRequestFailed(ended);
    try {
      return walk(start, from, to);
    } finally {
      page.offRequest(sent);
      page.offRequestFinished(ended);
      page.offRequestFailed(ended);
    }
  }

  private Optional<String> walk(View start, double from, double to) {
    double screen = Math.max(1, start.height());
    double limit = start.pageHeight() + MAX_EXTRA_SCREENS * screen;
    Deadline patience = new Deadline(timeout);
    double height = start.pageHeight();
    double y = from;
    while (height <= limit) {
      agents.top().call("scrollTo", new Point(start.x(), y));
      if (y + screen < Math.min(to, height)) {
        y += screen;
        continue;
      }
      double grown = heightOnceAnswered(patience);
      if (grown <= height || y + screen >= to) {
        return Optional.empty();
      } else if (patience.passed()) {
        break;
      }
      height = grown;
    }
    return Optional.of(
        "The page keeps growing as it is scrolled, so its capture ends where scrolling stopped");
  }

  private double heightOnceAnswered(Deadline patience) {
    PageStatus status = agents.poll();
    if (status.newTimers()) {
      page.waitForTimeout((double) TIMER_GRACE.toMillis());
    }
    boolean waited = status.newTimers() || !requests.isEmpty();
    while (!requests.isEmpty() && !patience.passed()) {
      page.waitForTimeout(POLL_MILLIS);
    }
    if (waited || status.moved()) {
      agents.top().call("rendered", null);
      status = agents.poll();
    }
    return status.view().pageHeight();
  }
}
