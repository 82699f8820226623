package dev.domotion.internal.capture.shoot;

import com.google.gson.JsonObject;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.internal.capture.agent.Deadline;
import dev.domotion.internal.capture.agent.ProtocolSession;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Keeps a page's scripts from seeing the window that Chromium shrinks to 1×1 for a moment before a
 * screenshot beyond the viewport (github.com/microsoft/playwright/issues/30149). Whether a frame
 * falls into that moment is chance, and a page that sees it may fold its sidebar for good.
 *
 * <p>Resize events are the first thing in a frame. A breakpoint on them holds the frame, with its
 * media-query listeners and resize observers, until the size is back.
 */
final class ResizeShield {
  private static final Duration LONGEST_HOLD = Duration.ofSeconds(5);
  private static final double SHRUNK_HEIGHT = 2;

  private final ProtocolSession session;

  ResizeShield(ProtocolSession session) {
    this.session = session;
  }

  <T> T during(Supplier<T> work) {
    Consumer<JsonObject> onPause = event -> resumeAtFullSize();
    session.on("Debugger.paused", onPause);
    try {
      setBreakpoint();
      return work.get();
    } finally {
      // This resumes the page too. It is not awaited, so that it cannot hide a failure.
      session.off("Debugger.paused", onPause);
      session.start("Debugger.disable", Map.of(), ProtocolSession.LONG_WORK);
    }
  }

  private void setBreakpoint() {
    try {
      send("Debugger.enable", Map.of());
      send("DOMDebugger.setEventListenerBreakpoint", Map.of("eventName", "resize"));
    } catch (PlaywrightException scriptsAreOff) {
      // A page that runs no scripts has no debugger, and needs no shield.
    }
  }

  private void resumeAtFullSize() {
    try {
      Deadline hold = new Deadline(LONGEST_HOLD);
      boolean shrunk = true;
      while (shrunk && !hold.passed()) {
        JsonObject viewport =
            send("Page.getLayoutMetrics", Map.of()).getAsJsonObject("cssVisualViewport");
        shrunk =
            viewport.get("clientHeight").getAsDouble() * viewport.get("scale").getAsDouble()
                < SHRUNK_HEIGHT;
      }
      session.start("Debugger.resume", Map.of(), ProtocolSession.LONG_WORK);
    } catch (PlaywrightException pageIsGone) {
      // The screenshot that is under way reports it.
    }
  }

  private JsonObject send(String method, Map<String, ?> parameters) {
    return session.start(method, parameters, ProtocolSession.LONG_WORK).get();
  }
}
