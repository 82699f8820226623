package dev.domotion.internal.capture.settle;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ViewportSize;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.PageStatus;
import dev.domotion.internal.capture.agent.ProtocolSession;
import dev.domotion.internal.capture.agent.View;
import dev.domotion.internal.capture.shoot.Camera;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Grows the viewport until nothing is left to scroll. Two things would keep it from ever getting
 * there: content that grows with the viewport keeps its first size, and a scroller that does not
 * grow with it is made as tall as its content.
 */
final class Expander {
  private static final int MAX_ROUNDS = 30;
  // A scroller lower than this share of the first viewport is a widget, and is left as it is
  // unless it is the element to capture.
  private static final double LEAST_HEIGHT = 0.25;

  private final Page page;
  private final ProtocolSession session;
  private final Agents agents;
  private final Readiness readiness;
  private final @Nullable ViewportSize emulated;
  private final List<Overflow> stuck = new ArrayList<>();
  private final View first;
  private PageStatus status;
  private int width;
  private int height;
  private boolean resized;

  Expander(
      Page page, ProtocolSession session, Agents agents, Readiness readiness, PageStatus start) {
    this.page = page;
    this.session = session;
    this.agents = agents;
    this.readiness = readiness;
    this.status = start;
    this.first = start.view();
    this.emulated = page.viewportSize();
    this.width = emulated == null ? (int) start.view().width() : emulated.width;
    this.height = emulated == null ? (int) start.view().height() : emulated.height;
  }

  /** Grows the viewport until it holds the top document without zooming out. */
  PageStatus fitPage() {
    View view = status.view();
    resize(Math.max(view.pageWidth(), view.width()), Math.max(view.pageHeight(), view.height()));
    return status;
  }

  /** Grows the viewport until it holds what every sizable scroller does. */
  PageStatus expand() {
    widen();
    for (int round = 0; round < MAX_ROUNDS && height < longestSide(); round++) {
      Optional<Overflow> next =
          Overflow.of(agents).stream()
              .filter(each -> each.facts().hiddenY() > 1 && stuck.stream().noneMatch(each::isSame))
              .filter(
                  each ->
                      each.facts().isTarget()
                          || each.facts().height() >= LEAST_HEIGHT * first.height())
              // Inner ones first: what they show decides how long the page is.
              .min(
                  Comparator.comparing(Overflow::isTop)
                      .thenComparing(each -> -each.facts().hiddenY()));
      if (next.isEmpty()) {
        break;
      }
      unfold(next.get());
    }
    return status;
  }

  /** The viewport before it grew, with the page that it held then. */
  View firstView() {
    return first;
  }

  void restore() {
    if (!resized) {
      return;
    }
    if (emulated == null) {
      session.send("Emulation.clearDeviceMetricsOverride");
    } else {
      page.setViewportSize(emulated.width, emulated.height);
    }
    // The page must be as long as it was before it is scrolled back.
    agents.top().call("rendered", null);
  }

  private void widen() {
    Overflow.main(Overflow.of(agents), first).stream()
        .filter(each -> each.facts().hiddenX() > 1)
        .max(Comparator.comparingDouble(each -> each.facts().hiddenX()))
        .ifPresent(
            widest -> {
              int before = width;
              resize(width + inViewportPixels(widest.facts().hiddenX()), height);
              if (again(widest)
                  .filter(now -> now.hiddenX() >= widest.facts().hiddenX())
                  .isPresent()) {
                resize(before, height);
              }
            });
  }

  private void unfold(Overflow scroller) {
    Overflow.Facts before = scroller.facts();
    int from = height;
    agents.eachShown("beforeGrowth", null);
    resize(width, from + inViewportPixels(before.hiddenY()));
    Overflow.Facts after = again(scroller).filter(now -> now.hiddenY() > 1).orElse(null);
    if (after == null) {
      return;
    }
    double gain = after.height() - before.height();
    if (gain < 1) {
      resize(width, from);
      if (!scroller.agent().call("stretch", before.id()).getAsBoolean()
          && !stretchFrame(scroller)) {
        stuck.add(scroller);
      }
      react();
    } else if (extent(after) <= extent(before) + 1) {
      // It takes only a share of the viewport.
      resize(width, height + after.hiddenY() * (height - from) / gain);
    } else if (scroller.agent().call("pin", before.id()).getAsBoolean()) {
      react();
    } else if (after.hiddenY() >= before.hiddenY()) {
      // Content that has been loaded stays; a margin in viewport units goes again.
      int to = height;
      resize(width, from);
      if (again(scroller).filter(now -> extent(now) <= extent(before) + 1).isPresent()) {
        stuck.add(scroller);
      } else {
        resize(width, to);
      }
    }
  }

  /** A frame is an element of the document around it, which knows it only by its size. */
  private boolean stretchFrame(Overflow frame) {
    return !frame.isTop()
        && agents.eachShown("stretchFrame", frame.facts()).values().stream()
            .anyMatch(JsonElement::getAsBoolean);
  }

  private Optional<Overflow.Facts> again(Overflow scroller) {
    return Overflow.of(agents).stream().filter(scroller::isSame).map(Overflow::facts).findFirst();
  }

  private static double extent(Overflow.Facts facts) {
    return facts.height() + facts.hiddenY();
  }

  // A phone fits a wide page on its screen.
  private double inViewportPixels(double cssPixels) {
    return cssPixels * Math.min(1, width / status.view().width());
  }

  private int longestSide() {
    return (int) (Camera.MAX_TEXTURE / Math.max(1, status.view().scale()));
  }

  private void resize(double newWidth, double newHeight) {
    agents.each("rememberScroll", null);
    resized = true;
    width = (int) Math.min(Math.max(width, longestSide()), Math.ceil(newWidth));
    height = (int) Math.min(Math.max(height, longestSide()), Math.ceil(newHeight));
    if (emulated == null) {
      // Playwright could not take its emulation off a window that had none.
      JsonObject metrics = new JsonObject();
      metrics.addProperty("width", width);
      metrics.addProperty("height", height);
      metrics.addProperty("deviceScaleFactor", 0);
      metrics.addProperty("mobile", false);
      session.send("Emulation.setDeviceMetricsOverride", metrics);
    } else {
      page.setViewportSize(width, height);
    }
    react();
  }

  private void react() {
    agents.top().call("nextFrame", null);
    agents.eachShown("announceScroll", null);
    agents.top().call("rendered", null);
    status = readiness.awaitAnew();
  }
}
