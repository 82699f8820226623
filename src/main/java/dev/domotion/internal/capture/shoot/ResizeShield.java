package dev.domotion.internal.capture.shoot;

import com.google.gson.JsonObject;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.internal.capture.agent.Agent;
import dev.domotion.internal.capture.agent.Deadline;
import dev.domotion.internal.capture.agent.PageConnection;
import dev.domotion.internal.capture.agent.ProtocolSession;
import dev.domotion.internal.support.io.Texts;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Keeps a page from noticing a screenshot beyond the viewport, for which Chromium shrinks the
 * window to 1×1 for a moment (github.com/microsoft/playwright/issues/30149) and drops a part of its
 * {@link Emulation}. A page that notices may close its menu, restart its chart or fold its sidebar.
 *
 * <p>Resize events are the first thing in a frame. A breakpoint on them holds the frame, with its
 * media-query listeners and resize observers, until the size and the emulation are back. The event
 * is then stopped, and the listener that was about to run is not run. No listener of ours could do
 * that, since a window calls its listeners in the order in which they were added.
 */
final class ResizeShield {
  private static final String STOP_EVENT = Texts.script(ResizeShield.class, "stop-event.js") + "()";
  private static final Duration LONGEST_HOLD = Duration.ofSeconds(5);
  private static final double SHRUNK_HEIGHT = 2;

  private final ProtocolSession session;
  private final Agent top;
  private final Emulation emulation;

  ResizeShield(PageConnection connection, Agent top) {
    this.session = connection.session;
    this.top = top;
    this.emulation = new Emulation(connection.sideSession(), top);
  }

  <T> T during(Supplier<T> screenshot) {
    Consumer<JsonObject> onPause = this::resumeUnnoticed;
    session.on("Debugger.paused", onPause);
    try {
      setBreakpoints();
      T result = screenshot.get();
      emulation.restore();
      // The events of putting it back come with the next frame.
      top.call("nextFrame", null);
      return result;
    } finally {
      // This resumes the page too. It is not awaited, so that it cannot hide a failure.
      session.off("Debugger.paused", onPause);
      session.start("Debugger.disable", Map.of(), ProtocolSession.LONG_WORK);
    }
  }

  private void setBreakpoints() {
    try {
      send("Debugger.enable", Map.of());
      send("DOMDebugger.setEventListenerBreakpoint", Map.of("eventName", "resize"));
      send(
          "DOMDebugger.setEventListenerBreakpoint",
          Map.of("eventName", "change", "targetName", "MediaQueryList"));
    } catch (PlaywrightException scriptsAreOff) {
      // A page that runs no scripts has no debugger, and needs no shield.
    }
  }

  private void resumeUnnoticed(JsonObject pause) {
    boolean stopped = false;
    try {
      awaitFullSize();
      emulation.restore();
      JsonObject frame = pause.getAsJsonArray("callFrames").get(0).getAsJsonObject();
      JsonObject result =
          send(
                  "Debugger.evaluateOnCallFrame",
                  Map.of("callFrameId", frame.get("callFrameId"), "expression", STOP_EVENT))
              .getAsJsonObject("result");
      stopped = result.has("value") && result.get("value").getAsBoolean();
    } catch (Agent.Gone | PlaywrightException pageIsGone) {
      // The screenshot that is under way reports it.
    }
    session.start(
        "Debugger.resume", Map.of("terminateOnResume", stopped), ProtocolSession.LONG_WORK);
  }

  private void awaitFullSize() {
    Deadline hold = new Deadline(LONGEST_HOLD);
    boolean shrunk = true;
    while (shrunk && !hold.passed()) {
      JsonObject viewport =
          send("Page.getLayoutMetrics", Map.of()).getAsJsonObject("cssVisualViewport");
      shrunk =
          viewport.get("clientHeight").getAsDouble() * viewport.get("scale").getAsDouble()
              < SHRUNK_HEIGHT;
    }
  }

  private JsonObject send(String method, Map<String, ?> parameters) {
    return session.start(method, parameters, ProtocolSession.LONG_WORK).get();
  }
}
