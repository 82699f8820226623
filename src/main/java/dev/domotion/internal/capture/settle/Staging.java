package dev.domotion.internal.capture.settle;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.internal.capture.agent.Agent;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.PageConnection;
import dev.domotion.internal.capture.agent.PageStatus;
import dev.domotion.internal.capture.agent.View;
import dev.domotion.internal.capture.shoot.Framer;
import dev.domotion.internal.capture.shoot.Framing;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.options.CaptureOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scrolls and resizes a page so that its region can be taken, and tells what that leaves out. */
final class Staging {
  private static final int MAX_NAMED = 3;

  private final Page page;
  private final PageConnection connection;
  private final Agents agents;
  private final Readiness readiness;
  private final Framer framer;
  private final CaptureOptions options;
  private final PointerHold pointer;
  private @Nullable Expander expander;
  private boolean toured;
  private boolean endless;

  /** What showed while the page was scrolled through, and does no more. */
  private record Losses(List<String> content, List<String> popups) {}

  Staging(
      Page page,
      PageConnection connection,
      Agents agents,
      Readiness readiness,
      Framer framer,
      CaptureOptions options) {
    this.page = page;
    this.connection = connection;
    this.agents = agents;
    this.readiness = readiness;
    this.framer = framer;
    this.options = options;
    this.pointer = new PointerHold(connection, agents);
  }

  PageStatus arrange(PageStatus start) {
    PageStatus status = start;
    if (options.expanded()) {
      // Scrolling reveals what waits for the middle of the screen, which growing would not.
      status = loadOffScreen(status);
      pointer.hold(status);
      status = readiness.untimed(expander(status)::expand);
    }
    if (options.scrolling() && framer.isOutOfSight(status.view())) {
      pointer.hold(status);
      framer.reveal(status.view());
      status = readiness.await();
    }
    if (!status.view().hasBody() && (status.view().zoomed() || offScreen(status) != null)) {
      // Playwright waits for a body before it takes a screenshot past the viewport.
      status = expander(status).fitPage();
    }
    return loadOffScreen(status);
  }

  /** Warnings about content that a reader of the picture would take for checked. */
  List<String> omissions(View view) {
    List<String> warnings = new ArrayList<>();
    if (endless) {
      warnings.add(
          "The page keeps growing as it is scrolled, so its capture ends where scrolling stopped");
    }
    Losses losses =
        toured
            ? GSON.fromJson(
                agents.top().call("losses", view.pageHeight() <= view.height() + 1), Losses.class)
            : new Losses(List.of(), List.of());
    if (!losses.popups().isEmpty()) {
      warnings.add(
          "Scrolling through the page closed %s. Keep it open with CaptureOptions.withScrolling(false), or --no-scrolling"
              .formatted(some(losses.popups())));
    }
    if (!framer.takesWholePage()) {
      return warnings;
    }
    String remedy =
        options.expanded()
            ? "Not even withExpanded(true) could show it; scroll there and capture the viewport"
            : "Capture it with CaptureOptions.withExpanded(true), or --expanded";
    View first = expander == null ? view : expander.firstView();
    List<String> scrollers =
        Overflow.main(Overflow.of(agents), first).stream()
            .map(each -> each.facts().label())
            .toList();
    if (!scrollers.isEmpty()) {
      warnings.add(
          "The full page leaves out what is scrolled out of sight in %s. %s"
              .formatted(some(scrollers), remedy));
    }
    if (!losses.content().isEmpty()) {
      warnings.add(
          "The full page leaves out content that shows only while it is on screen: %s. %s"
              .formatted(some(losses.content()), remedy));
    }
    return warnings;
  }

  /**
   * Puts the page back as it was.
   *
   * @param atRest whether it was seen to be still
   */
  void undo(boolean atRest) {
    unlessGone(
        () -> {
          if (expander != null) {
            expander.restore();
          }
        });
    agents.end(atRest, true);
    unlessGone(pointer::release);
  }

  private Expander expander(PageStatus status) {
    if (expander == null) {
      expander = new Expander(page, connection.session, agents, readiness, status);
    }
    return expander;
  }

  private @Nullable Framing offScreen(PageStatus status) {
    return framer.frame(status.view()).filter(framing -> !framing.onScreen()).orElse(null);
  }

  private PageStatus loadOffScreen(PageStatus status) {
    Framing framing = offScreen(status);
    if (framing == null) {
      return status;
    }
    framer.refuseIfCrowded(framing);
    View view = status.view();
    pointer.hold(status);
    agents.each("widen", null);
    if (options.scrolling()) {
      agents.each("rememberScroll", null);
      LazyContent lazy = new LazyContent(agents, readiness, options.timeout());
      endless =
          endless
              || !readiness.untimed(
                  () -> lazy.load(view, framing.region(), framer.takesWholePage()));
      toured = true;
      // From the top, fixed and sticky elements are where the page first shows them, and only
      // there.
      agents.top().call("scrollTo", framer.followsViewport() ? view : new Point(0, 0));
    }
    return readiness.await();
  }

  private static String some(List<String> names) {
    String first = String.join(", ", names.subList(0, Math.min(names.size(), MAX_NAMED)));
    return names.size() > MAX_NAMED ? first + " and more" : first;
  }

  private static void unlessGone(Runnable undoing) {
    try {
      undoing.run();
    } catch (Agent.Gone | PlaywrightException nothingLeftToRestore) {
      // A failure here must not hide the one that ended the capture.
    }
  }
}
