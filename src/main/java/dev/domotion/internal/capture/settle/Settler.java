package dev.domotion.internal.capture.settle;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.Deadline;
import dev.domotion.internal.capture.agent.PageConnection;
import dev.domotion.internal.capture.agent.PageStatus;
import dev.domotion.internal.capture.agent.ProtocolSession;
import dev.domotion.internal.capture.agent.View;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.PageContent;
import dev.domotion.internal.capture.read.PageReader;
import dev.domotion.internal.capture.shoot.Camera;
import dev.domotion.internal.capture.shoot.FlatPicture;
import dev.domotion.internal.capture.shoot.Framer;
import dev.domotion.internal.capture.shoot.Framing;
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

  private final Page page;
  private final ProtocolSession session;
  private final Agents agents;
  private final @Nullable Locator target;
  private final CaptureOptions options;
  private final Deadline deadline;
  private final KnownPictures known;
  private final OptionApplier applier;
  private final Framer framer;
  private final Camera camera;
  private final TreeFeedback feedback;
  private final Stillness stillness = new Stillness();
  private final Readiness readiness;
  private final Staging staging;
  private final Deadline youth = new Deadline(Patience.FOR_ALL);
  private int scriptsSeen;

  public Settler(
      Page page,
      PageConnection connection,
      Agents agents,
      @Nullable Locator target,
      CaptureOptions options,
      List<Plugin> plugins,
      Deadline deadline,
      KnownPictures known) {
    this.known = known;
    this.page = page;
    this.session = connection.session;
    this.agents = agents;
    this.target = target;
    this.options = options;
    this.deadline = deadline;
    this.applier = new OptionApplier(agents, target, options, plugins);
    this.framer = new Framer(page, target, options, agents);
    this.camera = new Camera(page, connection, agents, options);
    this.feedback = new TreeFeedback(agents, options.freezeAnimations());
    this.readiness = new Readiness(page, agents, options, deadline);
    this.staging = new Staging(page, connection, agents, readiness, framer, options);
    this.scriptsSeen = readiness.requests().scripts();
  }

  /** Captures the page, and puts it back as it was whether that succeeds or not. */
  public Capture capture() {
    boolean atRest = false;
    boolean answers = true;
    try {
      Capture capture = settle();
      atRest = !readiness.gaveUp() && options.freezeAnimations();
      return capture;
    } catch (ProtocolSession.Unresponsive e) {
      answers = false;
      throw e;
    } finally {
      if (answers) {
        staging.undo(atRest);
      } else {
        agents.end(false, false);
      }
    }
  }

  private Capture settle() {
    if (applier.hasWork()) {
      // Only an agent that has begun takes the marks of locators off the page again.
      readiness.poll();
      applier.pick();
    }
    PageStatus status = staging.arrange(readiness.await());
    for (int takes = 1; ; takes++) {
      readiness.takeMoved();
      Deadline timerWatch = new Deadline(TIMER_WATCH);
      Framing framing = dressed(status);
      boolean early = takes <= EARLY_TAKES;
      boolean open = status.open();
      Capture take =
          early ? deadline.excluding(() -> record(framing, open)) : record(framing, open);
      if (!early || !feedback.actOn(take.content())) {
        Redaction.apply(take.content().root());
        if (status.ticking() && !timerWatch.passed()) {
          page.waitForTimeout((double) timerWatch.millisLeft());
        }
        PageStatus after = readiness.review(TreeFeedback.cssImages(take.content().root()));
        if (!after.pending().isEmpty() && !readiness.gaveUp() && deadline.passed()) {
          readiness.giveUp("loading", after.pending());
        }
        if (readiness.gaveUp()
            || (after.pending().isEmpty() && holds(take, framing.view(), after))) {
          return finished(take, framing.view());
        }
      } else if (options.expanded()) {
        // A closed shadow tree that has only now been found may hold a scroller.
        staging.arrange(readiness.await());
      }
      status = readiness.await();
    }
  }

  private Capture finished(Capture take, View view) {
    PageStatus last = readiness.latest();
    Set<String> warnings = new LinkedHashSet<>(staging.omissions(view));
    readiness.warning().ifPresent(warnings::add);
    warnings.addAll(take.warnings());
    warnings.addAll(last.warnings());
    camera.warning().ifPresent(warnings::add);
    FlatPicture.warning(take.screenshot()).ifPresent(warnings::add);
    return new Capture(
        take.region(),
        take.scale(),
        take.screenshot(),
        take.content(),
        List.copyOf(warnings),
        readiness.outstanding(last));
  }

  /** Only the tree tells of closed shadow trees and images under way, unless the page is open. */
  private Capture record(Framing framing, boolean open) {
    Supplier<byte[]> screenshot = camera.start(framing);
    byte[] early = open && known.any() ? screenshot.get() : null;
    PageContent content =
        early != null && known.contains(early)
            ? PageContent.UNREAD
            : PageReader.read(page, session, framing.region(), options.resourceCache());
    return new Capture(
        framing.region(),
        framing.view().scale(),
        early == null ? screenshot.get() : early,
        content,
        framing.warnings());
  }

  /** Whether a take shows the page at rest. If not, this returns once the next one may. */
  private boolean holds(Capture take, View before, PageStatus after) {
    if (!options.freezeAnimations()) {
      // Pixels that are meant to move cannot tell when to stop.
      return !after.edited() || deadline.passed();
    }
    stillness.observe(take.region(), take.screenshot());
    int changes = stillness.changes();
    readiness.await(after);
    allowForNewScripts();
    boolean calm =
        !readiness.takeMoved()
            && !after.stopped()
            && !after.edited()
            && after.view().equals(before);
    // What a page does with an answer may take it a while, and leave no trace until it is done.
    boolean likely =
        stillness.reached() || (calm && changes == 0 && !readiness.requests().answered());
    // A canvas leaves no trace, and a layer that has just stopped may yet be drawn more sharply.
    // That is over if the picture is a baseline's.
    boolean sharp = !readiness.stopped() || take.content().equals(PageContent.UNREAD);
    if (likely && calm && !after.canvas() && sharp) {
      return true;
    }
    sample();
    while (!(likely && stillness.changes() == changes) && !stillness.reached()) {
      if (stillness.justChanged() && deadline.passed()) {
        readiness.giveUp("moving", movers(take));
        return false;
      }
      page.waitForTimeout(POLL_MILLIS);
      sample();
    }
    return stillness.changes() == changes;
  }

  private void sample() {
    Framing framing = dressed(readiness.await());
    allowForNewScripts();
    stillness.observe(framing.region(), camera.start(framing).get());
  }

  /** A script that has arrived is compiled out of sight before it runs. */
  private void allowForNewScripts() {
    int scripts = readiness.requests().scripts();
    if (scripts > scriptsSeen && !youth.passed()) {
      stillness.restart();
    }
    scriptsSeen = scripts;
  }

  /** Applies locators and plugins, and frames the result. */
  private Framing dressed(PageStatus status) {
    Optional<Framing> framing = Optional.empty();
    while (framing.isEmpty()) {
      applier.dress();
      framing = framer.frame((applier.hasWork() ? readiness.await() : status).view());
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

  private List<String> movers(Capture take) {
    Set<String> names = new LinkedHashSet<>();
    agents
        .eachShown("movers", null)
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
}
