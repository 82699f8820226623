package dev.domotion.internal.capture.settle;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.BoundingBox;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.capture.agent.Agent;
import dev.domotion.internal.capture.agent.AgentConfig;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.Locators;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.options.BrokenImage;
import dev.domotion.options.CaptureOptions;
import dev.domotion.options.Exclusion;
import dev.domotion.plugin.Plugin;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Applies the options that need Java: locators, predicates and plugins. It can do so again and
 * again, since a page that moves may bring new matches.
 */
final class OptionApplier {
  private static final String PICK = Agent.script("pick");

  private final Agents agents;
  private final @Nullable Locator target;
  private final List<Exclusion> exclusions;
  private final List<Plugin> plugins;
  private final Optional<Function<BrokenImage, Optional<Path>>> fallbackChooser;
  private @Nullable LiveScene scene;

  OptionApplier(
      Agents agents, @Nullable Locator target, CaptureOptions options, List<Plugin> plugins) {
    this.agents = agents;
    this.target = target;
    this.exclusions =
        options.exclusions().stream()
            .filter(each -> !(each instanceof Exclusion.BySelector))
            .toList();
    this.plugins = plugins;
    this.fallbackChooser = options.fallbackChooser();
  }

  boolean hasWork() {
    return target != null
        || !exclusions.isEmpty()
        || !plugins.isEmpty()
        || fallbackChooser.isPresent();
  }

  /** Shows the agents the elements of the locators. They act on them at the next poll. */
  void pick() {
    if (target != null) {
      pick(target, "target");
    }
    for (Exclusion exclusion : exclusions) {
      if (exclusion instanceof Exclusion.ByLocator located) {
        pick(located.locator(), AgentConfig.name(located.mode()));
      }
    }
  }

  /** Takes back the last edits, and makes them anew. */
  void dress() {
    if (scene != null) {
      agents.each("resetScene", null);
    }
    pick();
    fallbackChooser.ifPresent(chooser -> FallbackImages.choose(agents, chooser));
    if (plugins.isEmpty() && exclusions.stream().allMatch(Exclusion.ByLocator.class::isInstance)) {
      return;
    }
    LiveScene fresh = new LiveScene(agents);
    scene = fresh;
    for (Exclusion exclusion : exclusions) {
      if (exclusion instanceof Exclusion.ByPredicate tested) {
        fresh.exclude(tested);
      }
    }
    plugins.forEach(plugin -> plugin.onScene(fresh));
    fresh.flush();
  }

  /** Finishes the edits that depend on the region. */
  void place(Rect region) {
    if (scene != null) {
      scene.placeOverlays(region);
    }
  }

  private void pick(Locator locator, String role) {
    if (!pickInPageWorld(locator, role)) {
      for (Locator match : locator.all()) {
        BoundingBox box = match.boundingBox();
        if (box != null && !pickByBox(new Rect(box.x, box.y, box.width, box.height), role)) {
          throw new DomotionException(
              "The page has replaced built-ins that Playwright needs to hand over "
                  + Locators.quote(locator)
                  + ". Use a CSS selector instead.");
        }
      }
    }
  }

  /** False when nothing matched, or when the page has broken the built-ins of its own world. */
  private static boolean pickInPageWorld(Locator locator, String role) {
    try {
      return locator.evaluateAll(PICK, "data-domotion-" + role) instanceof Integer count
          && count > 0;
    } catch (PlaywrightException brokenOrInvalid) {
      // If the locator is at fault, its next use says so.
      return false;
    }
  }

  private boolean pickByBox(Rect box, String role) {
    return agents.top().call("pickByBox", Map.of("box", box, "role", role)).getAsBoolean();
  }
}
