package dev.domotion.internal.capture.shoot;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import com.google.gson.JsonElement;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ViewportSize;
import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.internal.capture.agent.Agent;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.Locators;
import dev.domotion.internal.capture.agent.View;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.options.CaptureOptions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out the region of a capture, and scrolls so that it can be taken. */
public final class Framer {
  /** The screenshot, its drawing and their comparison, in bytes. */
  private static final int HEAP_PER_PIXEL = 16;

  private static final int MAX_IN_STRIPS = 25_000;

  // Layout works in 64ths of a pixel; less than one of them is the error of a transform.
  private static final double NOISE = 1 / 128.0;

  private final Page page;
  private final @Nullable Locator locator;
  private final CaptureOptions options;
  private final Agents agents;

  /** What {@code measure} in target.js gives, in the coordinates of the element's own viewport. */
  private record Measurement(String label, Rect box, Rect ink, Rect shown) {}

  /** The element to capture, in the coordinates of the top document. */
  private record Target(Agent agent, String label, Rect ink, Rect shown) {
    boolean cut() {
      return !shown.outset(1).contains(ink);
    }
  }

  public Framer(Page page, @Nullable Locator locator, CaptureOptions options, Agents agents) {
    this.page = page;
    this.locator = locator;
    this.options = options;
    this.agents = agents;
  }

  /** Whether the region is the page, however long that turns out to be. */
  public boolean takesWholePage() {
    return locator == null && fromPageOrigin() && options.clip().isEmpty();
  }

  /** Whether the region is given by where the viewport is. */
  public boolean followsViewport() {
    return options.clip().isPresent() && !fromPageOrigin();
  }

  private boolean fromPageOrigin() {
    return options.fullPage() || options.expanded();
  }

  /**
   * Refuses a picture that is taken and drawn in many strips, each of which costs all its elements.
   */
  public void refuseIfCrowded(Framing framing) {
    View view = framing.view();
    if (framing.region().height() * view.scale() <= Camera.MAX_TEXTURE) {
      return;
    }
    double share = Math.min(1, framing.region().height() / view.pageHeight());
    double shown = share * agents.top().call("countShown", MAX_IN_STRIPS).getAsInt();
    if (shown > MAX_IN_STRIPS) {
      throw new DomotionException(
          String.format(
              Locale.ROOT,
              "This capture is %,.0f CSS pixels tall and shows about %,.0f elements, which would take minutes. The limit for one so tall is %,d. Capture the viewport, a locator or a clip, or show fewer rows.",
              framing.region().height(),
              shown,
              MAX_IN_STRIPS));
    }
  }

  /** Whether there is an element to capture that is not wholly in view. */
  public boolean isOutOfSight(View view) {
    return options.clip().isEmpty()
        && target(view)
            .filter(target -> target.cut() || !viewport(view).contains(whole(target.ink())))
            .isPresent();
  }

  /** Scrolls the element into view. */
  public void reveal(View view) {
    Target target = target(view).orElse(null);
    if (target == null) {
      return;
    }
    Rect viewport = viewport(view);
    agents.each("rememberScroll", null);
    // The middle of the screen is the least likely place for a fixed bar.
    boolean fits = target.ink().height() <= Math.min(target.shown().height(), viewport.height());
    target.agent().call("reveal", fits ? "center" : "start");
    agents.top().call("rendered", null);
  }

  /** The framing as the page is now; empty while the element to capture is missing. */
  public Optional<Framing> frame(View view) {
    if (locator == null) {
      Rect area = fromPageOrigin() ? view.page() : viewport(view);
      return Optional.of(framing(clip(view).orElse(area), view, List.of()));
    }
    return target(view)
        .map(
            target -> {
              Rect area = target.cut() ? target.ink().intersect(target.shown()) : target.ink();
              List<String> warnings =
                  target.cut() && !options.outerShadows()
                      ? List.of(
                          target.label()
                              + " does not fit the frame or scroller around it; only the part that shows was captured")
                      : List.of();
              return framing(clip(view).map(area::intersect).orElse(area), view, warnings);
            });
  }

  private Framing framing(Rect area, View view, List<String> warnings) {
    Rect viewport = viewport(view);
    Rect bounds = view.page().union(viewport);
    Rect region = whole(area.intersect(bounds)).intersect(bounds);
    if (region.isEmpty()) {
      throw new DomotionException(
          String.format(
              Locale.ROOT,
              "There is nothing to capture: %s lies outside %s, which is %.0f×%.0f.",
              options.clip().isPresent() || locator == null
                  ? "the clip"
                  : "the element of the locator " + Locators.quote(locator),
              options.clip().isPresent() && locator != null
                  ? "the element or the page"
                  : "the page",
              bounds.width(),
              bounds.height()));
    }
    double pixels = region.width() * region.height() * view.scale() * view.scale();
    if (pixels > Image.MAX_PIXELS || Math.max(region.width(), region.height()) > Camera.MAX_SIDE) {
      throw new DomotionException(
          String.format(
              Locale.ROOT,
              "A capture of %,.0f×%,.0f CSS pixels at scale %s is past the limit of %,d pixels,"
                  + " or %,d a side. Capture a locator or a clip, or lower the scale.",
              region.width(),
              region.height(),
              view.scale(),
              Image.MAX_PIXELS,
              Camera.MAX_SIDE));
    }
    // A picture this tall is put together in the heap, and the way there is long.
    if (region.height() * view.scale() > Camera.MAX_TEXTURE
        && pixels * Integer.BYTES > Runtime.getRuntime().maxMemory()) {
      throw new DomotionException(
          String.format(
              Locale.ROOT,
              "A capture of %,.0f×%,.0f CSS pixels does not fit the heap. Capture a locator or a clip, or raise it with -Xmx%.0fg.",
              region.width(),
              region.height(),
              Math.ceil(pixels * HEAP_PER_PIXEL / (1 << 30))));
    }
    return new Framing(region, viewport, view, warnings);
  }

  /** Rounds the size apart from the position, so that a fractional offset cannot change it. */
  private static Rect whole(Rect area) {
    return new Rect(
        Math.floor(area.x() + 0.5),
        Math.floor(area.y() + 0.5),
        Math.max(0, Math.ceil(area.width() - NOISE)),
        Math.max(0, Math.ceil(area.height() - NOISE)));
  }

  private Optional<Rect> clip(View view) {
    Rect origin = fromPageOrigin() ? view.page() : viewport(view);
    return options
        .clip()
        .map(c -> new Rect(origin.x() + c.x(), origin.y() + c.y(), c.width(), c.height()));
  }

  // On a phone the window is as wide as the page at its smallest zoom, not as what is on screen.
  private Rect viewport(View view) {
    ViewportSize size = page.viewportSize();
    double width = size == null ? view.width() : Math.min(view.width(), size.width / view.zoom());
    double height =
        size == null ? view.height() : Math.min(view.height(), size.height / view.zoom());
    return new Rect(
        Math.floor(view.x() + 0.5),
        Math.floor(view.y() + 0.5),
        Math.floor(width + NOISE),
        Math.floor(height + NOISE));
  }

  private Optional<Target> target(View view) {
    if (locator == null) {
      return Optional.empty();
    }
    for (Map.Entry<Agent, JsonElement> answer : agents.each("measure", null).entrySet()) {
      Measurement found = GSON.fromJson(answer.getValue(), Measurement.class);
      if (found != null && !found.box().isEmpty()) {
        Rect box =
            answer.getKey().equals(agents.top())
                ? found.box().translate(view.windowX(), view.windowY())
                : boxOnScreen(locator).translate(view.x(), view.y());
        return Optional.of(
            new Target(
                answer.getKey(),
                found.label(),
                map(found.ink(), found.box(), box),
                map(found.shown(), found.box(), box)));
      }
    }
    return Optional.empty();
  }

  // Only the browser can place an element of a frame from another origin.
  private Rect boxOnScreen(Locator element) {
    BoundingBox box =
        element.boundingBox(
            new Locator.BoundingBoxOptions().setTimeout((double) options.timeout().toMillis()));
    return box == null
        ? Rect.EMPTY
        : FrameInsets.correct(
            new Rect(box.x, box.y, box.width, box.height), element, agents.remoteFrames());
  }

  /** Moves and scales a rectangle in the way that takes {@code from} to {@code to}. */
  private static Rect map(Rect rect, Rect from, Rect to) {
    double scaleX = to.width() / from.width();
    double scaleY = to.height() / from.height();
    return new Rect(
        to.x() + (rect.x() - from.x()) * scaleX,
        to.y() + (rect.y() - from.y()) * scaleY,
        rect.width() * scaleX,
        rect.height() * scaleY);
  }
}
