package dev.domotion.internal.capture.settle;

import com.microsoft.playwright.ElementHandle;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Request;
import dev.domotion.internal.browser.LocalFiles;
import dev.domotion.internal.browser.inject.RequestLog;
import dev.domotion.internal.capture.agent.PageStatus;
import dev.domotion.internal.support.io.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Names the requests under way that can bear on one capture. */
final class PendingRequests {
  private static final String IS_EXCLUDED = Texts.script(PendingRequests.class, "is-excluded.js");
  private static final int MAX_ADDRESS = 120;

  private final RequestLog log;
  private final int answersAtStart;
  private final Map<Frame, Boolean> excluded = new HashMap<>();

  PendingRequests(Page page) {
    log = RequestLog.of(page);
    answersAtStart = log.answers();
  }

  List<String> all(PageStatus status) {
    return relevant(status).map(PendingRequests::name).toList();
  }

  /** Those that are too young to be taken for a long poll. */
  List<String> recent(PageStatus status) {
    return relevant(status)
        .filter(entry -> entry.age().compareTo(Patience.FOR_ONE) < 0)
        .map(PendingRequests::name)
        .toList();
  }

  /** Whether the page has had an answer during this capture. */
  boolean answered() {
    return log.answers() > answersAtStart;
  }

  /** How many scripts the page has received. */
  int scripts() {
    return log.scripts();
  }

  // Whether an image element matters is for its agent to say.
  private Stream<RequestLog.Entry> relevant(PageStatus status) {
    return log.underWay().stream()
        .filter(entry -> !entry.heartbeat() && !status.images().contains(origin(entry.request())))
        .filter(entry -> status.excludedFrames() == 0 || !isExcluded(entry.frame()));
  }

  private static String origin(Request request) {
    Request earlier = request.redirectedFrom();
    return earlier == null ? request.url() : origin(earlier);
  }

  private boolean isExcluded(Frame frame) {
    Frame parent = frame.parentFrame();
    return parent != null
        && (isExcluded(parent)
            || excluded.computeIfAbsent(frame, PendingRequests::ownerIsExcluded));
  }

  private static boolean ownerIsExcluded(Frame frame) {
    try {
      ElementHandle owner = frame.frameElement();
      boolean answer = Boolean.TRUE.equals(owner.evaluate(IS_EXCLUDED));
      owner.dispose();
      return answer;
    } catch (PlaywrightException removedOrBrokenBuiltIns) {
      return false;
    }
  }

  private static String name(RequestLog.Entry entry) {
    Request request = entry.request();
    String kind =
        switch (request.resourceType()) {
          case "stylesheet" -> "style sheet";
          case "fetch", "xhr" -> "request " + request.method();
          default -> request.resourceType();
        };
    String address = LocalFiles.shorten(request.url());
    return "the %s %s"
        .formatted(
            kind,
            address.length() > MAX_ADDRESS ? address.substring(0, MAX_ADDRESS) + "…" : address);
  }
}
