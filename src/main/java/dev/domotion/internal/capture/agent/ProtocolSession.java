package dev.domotion.internal.capture.agent;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.TimeoutError;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.PlaywrightErrors;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A protocol session whose commands can overlap, and fail when the page does not answer. */
public final class ProtocolSession implements CDPSession {
  /** For a command that reads or paints the whole of a very large page on a busy machine. */
  public static final Duration LONG_WORK = Duration.ofSeconds(60);

  private static final long PROBE_MILLIS = 1_000;

  private final Page page;
  private final CDPSession session;

  /** The page's main thread is stuck, so nothing more can be asked of it. */
  public static final class Unresponsive extends DomotionException {
    private static final long serialVersionUID = 1L;

    Unresponsive(Duration limit, boolean inScript) {
      super(
          "The page did not answer within "
              + Deadline.describe(limit)
              + (inScript
                  ? ": a script on it never returns. End that before the capture."
                  : ": Chromium is still busy with a very large page, or a dialog is open. Allow more time, show less, or close the dialog."));
    }
  }

  public ProtocolSession(Page page, CDPSession session) {
    this.page = page;
    this.session = session;
  }

  /** Sends a command now. The supplier waits for its result. */
  public Supplier<JsonObject> start(String method, Map<String, ?> parameters, Duration limit) {
    return start(method, GSON.toJsonTree(parameters).getAsJsonObject(), limit);
  }

  private Supplier<JsonObject> start(String method, JsonObject parameters, Duration limit) {
    Pipelining.Answer answer = Pipelining.send(session, method, parameters);
    return () -> {
      Deadline deadline = new Deadline(limit);
      while (!arrives(answer, Math.min(PROBE_MILLIS, deadline.millisLeft()))) {
        if (deadline.passed()) {
          throw new Unresponsive(limit, isInScript());
        }
      }
      return answer.result().get();
    };
  }

  private boolean arrives(Pipelining.Answer answer, long millis) {
    try {
      page.waitForCondition(
          answer.arrived(),
          new Page.WaitForConditionOptions().setTimeout((double) Math.max(1, millis)));
      return true;
    } catch (TimeoutError e) {
      failIfCrashed();
      return false;
    }
  }

  /** A session of a dead renderer stays silent, while Playwright's own calls say what happened. */
  private void failIfCrashed() {
    try {
      page.locator("html").waitFor(new Locator.WaitForOptions().setTimeout(PROBE_MILLIS / 20.0));
    } catch (PlaywrightException e) {
      if (PlaywrightErrors.breakdown(e).isPresent()) {
        throw e;
      }
    }
  }

  /** Chromium interrupts a script for this command, but not layout, painting or a dialog. */
  private boolean isInScript() {
    return arrives(
        Pipelining.send(session, "Performance.getMetrics", new JsonObject()), PROBE_MILLIS);
  }

  @Override
  public JsonObject send(String method) {
    return send(method, null);
  }

  @Override
  public JsonObject send(String method, @Nullable JsonObject parameters) {
    return start(method, parameters == null ? new JsonObject() : parameters, LONG_WORK).get();
  }

  @Override
  public void on(String event, Consumer<JsonObject> handler) {
    session.on(event, handler);
  }

  @Override
  public void off(String event, Consumer<JsonObject> handler) {
    session.off(event, handler);
  }

  @Override
  public void onClose(Consumer<CDPSession> handler) {
    session.onClose(handler);
  }

  @Override
  public void offClose(Consumer<CDPSession> handler) {
    session.offClose(handler);
  }

  @Override
  public void detach() {
    session.detach();
  }
}
