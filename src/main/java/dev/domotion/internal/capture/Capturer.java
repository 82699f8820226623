package dev.domotion.internal.capture;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.TimeoutError;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.DriverWatch;
import dev.domotion.internal.browser.PlaywrightErrors;
import dev.domotion.internal.browser.compat.PlaywrightVersion;
import dev.domotion.internal.capture.agent.Agent;
import dev.domotion.internal.capture.agent.AgentConfig;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.Deadline;
import dev.domotion.internal.capture.agent.Locators;
import dev.domotion.internal.capture.agent.PageConnection;
import dev.domotion.internal.capture.agent.PageVisit;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.PageContent;
import dev.domotion.internal.capture.settle.KnownPictures;
import dev.domotion.internal.capture.settle.Settler;
import dev.domotion.internal.support.io.Heap;
import dev.domotion.options.CaptureOptions;
import dev.domotion.options.Exclusion;
import dev.domotion.plugin.Plugin;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Settles a page, records it and puts it back as it was. */
public final class Capturer {
  private static final String NO_FRAME = "Unable to capture screenshot";
  private static final int FRAME_MILLIS = 20;
  private static final Duration SECOND_LOOK = Duration.ofSeconds(1);

  private Capturer() {}

  /**
   * Captures a page, or one element of it.
   *
   * @param plugins all the plugins of this capture, its own and the global ones
   */
  public static Capture capture(
      Page page, @Nullable Locator target, CaptureOptions options, List<Plugin> plugins) {
    return capture(page, target, options, plugins, KnownPictures.NONE);
  }

  /** The same, with {@link PageContent#UNREAD} as the content of a picture that is known. */
  public static Capture capture(
      Page page,
      @Nullable Locator target,
      CaptureOptions options,
      List<Plugin> plugins,
      KnownPictures known) {
    PlaywrightVersion.require();
    DriverWatch.watchAll();
    return Heap.guard(() -> persevere(page, target, options, plugins, known));
  }

  /**
   * What reads the page of a capture later, if it is still open and still shows the same pixels.
   */
  public static Supplier<Optional<PageContent>> laterReader(
      Page page, @Nullable Locator target, CaptureOptions options, Capture earlier) {
    PageVisit visit = new PageVisit(page);
    CaptureOptions brief =
        options
            .withFailOnTimeout(false)
            .withTimeout(Collections.min(List.of(options.timeout(), SECOND_LOOK)));
    return () -> {
      if (visit.page().isEmpty()) {
        return Optional.empty();
      }
      try {
        Capture again = capture(page, target, brief, List.of());
        boolean same =
            again.region().equals(earlier.region())
                && Arrays.equals(again.screenshot(), earlier.screenshot());
        return same ? Optional.of(again.content()) : Optional.empty();
      } catch (DomotionException pageMovedOn) {
        return Optional.empty();
      }
    };
  }

  private static Capture persevere(
      Page page,
      @Nullable Locator target,
      CaptureOptions options,
      List<Plugin> plugins,
      KnownPictures known) {
    check(page, options);
    AgentConfig config = AgentConfig.of(options, !plugins.isEmpty());
    plugins.forEach(plugin -> plugin.beforeCapture(page));
    try {
      if (target != null) {
        awaitVisible(target, options);
      }
      Deadline deadline = new Deadline(options.timeout());
      for (boolean first = true; ; first = false) {
        try {
          return Agent.unlessGone(
              () -> visit(page, target, options, plugins, config, deadline, known));
        } catch (Agent.Gone e) {
          // The agent that is kept from the last capture may belong to an earlier document.
          if (!first && deadline.passed()) {
            throw new DomotionException(
                "The page did not settle within %s: it keeps navigating, now to %s. Wait for the last address before the capture."
                    .formatted(Deadline.describe(options.timeout()), page.url()),
                e);
          }
        } catch (PlaywrightException e) {
          // On a busy machine Chromium may have no frame yet just after a navigation.
          if (!String.valueOf(e.getMessage()).contains(NO_FRAME) || (!first && deadline.passed())) {
            throw e;
          }
          page.waitForTimeout(FRAME_MILLIS);
        }
      }
    } catch (PlaywrightException e) {
      throw new DomotionException(
          "The page could not be captured: " + PlaywrightErrors.summary(e), e);
    }
  }

  private static Capture visit(
      Page page,
      @Nullable Locator target,
      CaptureOptions options,
      List<Plugin> plugins,
      AgentConfig config,
      Deadline deadline,
      KnownPictures known) {
    PageConnection connection = PageConnection.of(page);
    Agents agents = new Agents(page, connection, config, options.timeout());
    return new Settler(page, connection, agents, target, options, plugins, deadline, known)
        .capture();
  }

  private static void check(Page page, CaptureOptions options) {
    if (page.isClosed()) {
      throw new DomotionException(
          "The page is closed. Capture it before it or its context closes.");
    }
    for (Exclusion exclusion : options.exclusions()) {
      if (exclusion instanceof Exclusion.ByLocator located
          && !located.locator().page().equals(page)) {
        throw new DomotionException(
            "The locator "
                + Locators.quote(located.locator())
                + " belongs to another page than the one being captured. Use a selector, or a locator of this page.");
      }
    }
  }

  private static void awaitVisible(Locator target, CaptureOptions options) {
    try {
      target.waitFor(
          new Locator.WaitForOptions()
              .setTimeout((double) Math.max(1, options.timeout().toMillis())));
    } catch (PlaywrightException e) {
      if (!(e instanceof TimeoutError)
          && !String.valueOf(e.getMessage()).contains("strict mode violation")) {
        throw e;
      }
      // On a busy machine the time can run out before Playwright has looked at the page.
      int count = target.count();
      if (count != 1 || !target.isVisible()) {
        throw new DomotionException(problem(target, count, options), e);
      }
    }
  }

  private static String problem(Locator target, int count, CaptureOptions options) {
    String locator = Locators.quote(target);
    String time = Deadline.describe(options.timeout());
    return switch (count) {
      case 0 ->
          "The locator %s matched no element within %s. Check the selector, or allow more time."
              .formatted(locator, time);
      case 1 ->
          "The element of the locator %s was still hidden or had no size after %s. Show it first, or capture an element around it."
              .formatted(locator, time);
      default ->
          "The locator %s matches %s elements, and a capture takes one. Narrow it, or use first()."
              .formatted(locator, count);
    };
  }
}
