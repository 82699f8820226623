package dev.domotion.internal.browser.relay;

import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Stands between Playwright and the pages that a {@link Relay} shows it. */
public interface Interceptor {
  /** Passes everything on. */
  Interceptor NONE = (method, parameters, session) -> Optional.empty();

  /**
   * Sees a command, and may change its parameters.
   *
   * @return the result to give in the browser's place, or empty to pass the command on
   */
  Optional<CompletableFuture<JsonObject>> answer(
      String method, JsonObject parameters, Sender session);

  /** Sends commands in the DevTools session to which one of Playwright's was addressed. */
  interface Sender {
    CompletableFuture<JsonObject> send(String method, JsonObject parameters);
  }

  /** The answer to a command that is to have no effect. */
  static Optional<CompletableFuture<JsonObject>> ignored() {
    return Optional.of(CompletableFuture.completedFuture(new JsonObject()));
  }
}
