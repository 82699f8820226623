package dev.domotion.internal.capture.agent;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.TimeoutError;
import dev.domotion.error.DomotionException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A protocol session whose commands can overlap, and fail when the page does not answer. */
public final class ProtocolSession implements CDPSession {
  /** For a command that reads or paints the whole of a very large page on a busy machine. */
  public static final Duration LONG_WORK = Duration.ofSeconds(60);

  private static final Gson GSON = new Gson();

  private final Page page;
  private final CDPSession session;

  /** The page's main thread is stuck, so nothing more can be asked of it. */
  public static final class Unresponsive extends DomotionException {
    private static final long serialVersionUID = 1L;

    Unresponsive(Duration limit, TimeoutError cause) {
      super(
          "The page did not answer within "
              + Deadline.describe(limit)
              + ": a script on it never returns, or a dialog is open. End that before the capture.",
          cause);
    }
  }

  ProtocolSession(Page page, CDPSession session) {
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
      try {
        page.waitForCondition(
            answer.arrived(),
            new Page.WaitForConditionOptions().setTimeout((double) limit.toMillis()));
      } catch (TimeoutError e) {
        throw new Unresponsive(limit, e);
      }
      return answer.result().get();
    };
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
