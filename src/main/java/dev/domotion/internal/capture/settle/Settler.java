package dev.domotion.internal.capture.settle;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.LocalFiles;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.Deadline;
import dev.domotion.internal.capture.agent.PageStatus;
import dev.domotion.internal.capture.agent.ProtocolSession;
import dev.domotion.internal.capture.agent.View;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.PageContent;
import dev.domotion.internal.capture.read.PageReader;
import dev.domotion.internal.capture.shoot.Camera;
import dev.domotion.internal.capture.shoot.Framer;
import dev.domotion.internal.capture.shoot.Framing;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.options.CaptureOptions;
import dev.domotion.plugin.Plugin;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Records a page once it is at rest.
 *
 * <p>It is optimistic: it takes the screenshot and reads the tree at once, and then asks whether
 * the page did anything meanwhile. If not, the two show one state and a still page has cost no
 * wait. Otherwise pixels decide, since much that scripts do cannot be seen: it watches screenshots
 * until they stay the same, and records again if they have changed.
 */
public final class Settler {
  // A timer of up to 100 ms gets the chance to show that it moves something.
  private static final Duration TIMER_WATCH = Duration.ofMillis(110);
  private static final int POLL_MILLIS = 10;
  // Even a still page may need these: for closed shadow trees, animated images and late images.
  private static final int EARLY_TAKES = 4;
  private static final int MAX_NAMED = 5;

  private final Page page;
  private final ProtocolSession session;
  private final Agents agents;
  private final @Nullable Locator target;
  private final CaptureOptions options;
  private final Deadline deadline;
  private final OptionApplier applier;
  private final Framer framer;
  private final Camera camera;
  private final TreeFeedback feedback;
  private final Stillness stillness = new Stillness();
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean moved;
  private boolean stopped;
  private boolean gaveUp;

  public Settler(
      Page page,
      ProtocolSession session,
      Agents agents,
      @Nullable Locator target,
      CaptureOptions options,
      List<Plugin> plugins,
      Deadline deadline) {
    this.page = page;
    this.session = session;
    this.agents = agents;
    this.target = target;
    this.options = options;
    this.deadline = deadline;
    this.applier = new OptionApplier(agents, target, options, plugins);
    this.framer = new Framer(page, target, options, agents);
    this.camera = new Camera(page, session, options.transparentBackground());
    this.feedback = new TreeFeedback(agents);
  }

  /** Whether the last capture shows a page at rest, not one that ran out of time. */
  public boolean atRest() {
    return !gaveUp;
  }

  public Capture capture() {
    if (applier.hasWork()) {
      // Only an agent that has begun takes the marks of locators off the page again.
      note(agents.poll());
      applier.pick();
    }
    PageStatus status = position(loaded());
    for (int takes = 1; ; takes++) {
      moved = false;
      Deadline timerWatch = new Deadline(TIMER_WATCH);
      Framing framing = dressed(status);
      boolean early = takes <= EARLY_TAKES;
      Capture take = early ? deadline.excluding(() -> record(framing)) : record(framing);
      if (!early || !feedback.actOn(take.content())) {
        Redaction.apply(take.content().root());
        if (status.newTimers() && !timerWatch.passed()) {
          page.waitForTimeout((double) timerWatch.millisLeft());
        }
        PageStatus after = note(agents.poll(TreeFeedback.cssImages(take.content().root())));
        if (!after.pending().isEmpty() && !gaveUp && deadline.passed()) {
          giveUp("loading", after.pending());
        }
        if (gaveUp || (after.pending().isEmpty() && holds(take, framing.view(), after))) {
          warnings.addAll(take.warnings());
          warnings.addAll(after.warnings());
          return new Capture(
              take.region(),
              take.scale(),
              take.screenshot(),
              take.content(),
              List.copyOf(warnings));
        }
      }
      status = loaded();
    }
  }

  private Capture record(Framing framing) {
    Supplier<byte[]> screenshot = camera.start(framing);
    PageContent content = PageReader.read(page, session, framing.region(), options.resourceCache());
    return new Capture(
        framing.region(), framing.view().scale(), screenshot.get(), content, framing.warnings());
  }

  /** Whether a take shows the page at rest. If not, this returns once the next one may. */
  private boolean holds(Capture take, View before, PageStatus after) {
    stillness.observe(take.region(), take.screenshot());
    int changes = stillness.changes();
    boolean calm = !moved && !after.stopped() && !after.edited() && after.view().equals(before);
    boolean likely = stillness.reached() || (calm && changes == 0);
    // A canvas leaves no trace, and a layer that has just stopped may yet be drawn more sharply.
    if (likely && calm && !after.canvas() && !stopped) {
      return true;
    }
    sample();
    while (!(likely && stillness.changes() == changes) && !stillness.reached()) {
      if (stillness.justChanged() && deadline.passed()) {
        giveUp("moving", movers(take));
        return false;
      }
      page.waitForTimeout(POLL_MILLIS);
      sample();
    }
    return stillness.changes() == changes;
  }

  private void sample() {
    Framing framing = dressed(loaded());
    stillness.observe(framing.region(), camera.start(framing).get());
  }

  /** Applies locators and plugins, and frames the result. */
  private Framing dressed(PageStatus status) {
    Optional<Framing> framing = Optional.empty();
    while (framing.isEmpty()) {
      applier.dress();
      framing = framer.frame((applier.hasWork() ? loaded() : status).view());
      if (framing.isEmpty() && deadline.passed()) {
        throw new DomotionException(
            target
                + " has no box to capture: it left the page, or the capture's own options remove it.");
      } else if (framing.isEmpty()) {
        page.waitForTimeout(POLL_MILLIS);
      }
    }
    applier.place(framing.get().region());
    return framing.get();
  }

  /** Scrolls to where the region can be taken, and loads what it holds off screen. */
  private PageStatus position(PageStatus start) {
    PageStatus status = framer.reveal(start.view()) ? loaded() : start;
    View view = status.view();
    Framing framing = framer.frame(view).orElse(null);
    boolean wholePage = target == null && options.fullPage();
    if (framing == null || framing.onScreen()) {
      return status;
    }
    Rect region = framing.region();
    double end = wholePage && options.clip().isEmpty() ? Double.POSITIVE_INFINITY : region.bottom();
    agents.each("widen", null);
    deadline
        .excluding(
            () -> new LazyContent(page, agents, options.timeout()).load(view, region.y(), end))
        .ifPresent(warnings::add);
    // From the top, fixed and sticky elements are where the page first shows them, and only there.
    boolean clipFollowsViewport = options.clip().isPresent() && !options.fullPage();
    agents
        .top()
        .call("scrollTo", clipFollowsViewport ? new Point(view.x(), view.y()) : new Point(0, 0));
    return loaded();
  }

  private PageStatus loaded() {
    PageStatus status = note(agents.poll());
    while (!status.pending().isEmpty() && !gaveUp) {
      if (deadline.passed()) {
        giveUp("loading", status.pending());
      } else {
        page.waitForTimeout(POLL_MILLIS);
        status = note(agents.poll());
      }
    }
    return status;
  }

  private PageStatus note(PageStatus status) {
    moved |= status.moved();
    stopped |= status.stopped();
    return status;
  }

  private List<String> movers(Capture take) {
    Set<String> names = new LinkedHashSet<>();
    agents
        .each("movers", null)
        .values()
        .forEach(found -> found.getAsJsonArray().forEach(name -> names.add(name.getAsString())));
    stillness
        .mover(take.content().root(), take.scale())
        .filter(node -> names.isEmpty() || !(node.is("html") || node.is("body")))
        .ifPresent(node -> names.add(node.label()));
    return names.isEmpty()
        ? List.of("the size or position of the captured region")
        : List.copyOf(names);
  }

  private void giveUp(String doing, List<String> things) {
    String named = String.join(", ", things.subList(0, Math.min(things.size(), MAX_NAMED)));
    String more = things.size() > MAX_NAMED ? " and " + (things.size() - MAX_NAMED) + " more" : "";
    String problem =
        LocalFiles.shorten(
            "The page did not settle within %s. Still %s: %s%s"
                .formatted(Deadline.describe(options.timeout()), doing, named, more));
    if (options.failOnTimeout()) {
      throw new DomotionException(
          problem
              + ".\nLeave it out with CaptureOptions.withMask, withHidden or withRemoved, allow more"
              + " time with withTimeout, or capture the page as it is with withFailOnTimeout(false).");
    }
    warnings.add(problem);
    gaveUp = true;
  }
}
