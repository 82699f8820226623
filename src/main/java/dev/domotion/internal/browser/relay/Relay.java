package dev.domotion.internal.browser.relay;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One connection of Playwright to a browser that is not its own. Left alone, Playwright would
 * attach to every tab, replace its generic fonts, dismiss its dialogs and take over downloads.
 * Through a relay it sees one tab or none, besides the pages that it opens.
 */
public final class Relay implements AutoCloseable {
  private static final String DIALOG = "{\"method\":\"Page.javascriptDialogOpening\"";
  private static final String ATTACHED = "{\"method\":\"Target.attachedToTarget\"";

  private final ClientSocket client = new ClientSocket();
  private final BrowserSocket browser = new BrowserSocket(this::fromBrowser, client::close);
  private final List<String> sessions = new CopyOnWriteArrayList<>();
  private final @Nullable String tab;
  private final Interceptor interceptor;
  private volatile boolean metDialog;

  private Relay(@Nullable String tab, Interceptor interceptor) throws IOException {
    this.tab = tab;
    this.interceptor = interceptor;
  }

  /**
   * Connects to a browser.
   *
   * @param tab the id of the target to show, if any
   */
  public static Relay open(URI address, @Nullable String tab, Interceptor interceptor)
      throws IOException {
    Relay relay = new Relay(tab, interceptor);
    try {
      relay.browser.open(address);
      if (tab != null) {
        // An address on "localhost" may be meant for another machine, and lead to another browser.
        relay.browser.call("Target.getTargetInfo", Map.of("targetId", tab));
      }
    } catch (IOException | RuntimeException e) {
      relay.close();
      throw e;
    }
    Thread reader = new Thread(relay::serve, "domotion-relay");
    reader.setDaemon(true);
    reader.start();
    return relay;
  }

  /** Where Playwright is to connect. */
  public String address() {
    return client.address();
  }

  /** Whether a dialog opened, which stops its page. The dialog stays, and the connection ends. */
  public boolean metDialog() {
    return metDialog;
  }

  /** Returns once the browser has let go of every session. */
  @Override
  public void close() {
    client.close();
    for (String session : sessions) {
      try {
        browser.call("Target.detachFromTarget", Map.of("sessionId", session));
      } catch (IOException goneWithItsPage) {
        // That has detached it.
      }
    }
    browser.close();
  }

  private void serve() {
    try (client) {
      client.serve(this::fromClient);
    } catch (IOException connectionEnded) {
      // Playwright reports it to whoever waits for an answer.
    }
  }

  private void fromBrowser(String message) {
    if (message.startsWith(DIALOG)) {
      metDialog = true;
      client.close();
      return;
    }
    if (message.startsWith(ATTACHED)) {
      JsonObject event = JsonParser.parseString(message).getAsJsonObject();
      if (!event.has("sessionId")) {
        sessions.add(event.getAsJsonObject("params").get("sessionId").getAsString());
      }
    }
    client.send(message);
  }

  private void fromClient(String message) {
    JsonObject command = JsonParser.parseString(message).getAsJsonObject();
    String method = command.get("method").getAsString();
    JsonObject parameters =
        command.has("params") ? command.getAsJsonObject("params") : new JsonObject();
    try {
      Optional<CompletableFuture<JsonObject>> answer =
          command.has("sessionId")
              ? forPage(method, parameters, command.get("sessionId").getAsString())
              : forBrowser(method, parameters);
      if (answer.isPresent()) {
        var unused = answer.get().whenComplete((result, fault) -> reply(command, result, fault));
      } else {
        browser.send(command.toString());
      }
    } catch (IOException e) {
      reply(command, null, e);
    }
  }

  private Optional<CompletableFuture<JsonObject>> forPage(
      String method, JsonObject parameters, String session) {
    // Our own pages too must have the browser's fonts, since they shape the text of the user's.
    return method.equals("Page.setFontFamilies")
        ? Interceptor.ignored()
        : interceptor.answer(
            method, parameters, (other, its) -> browser.start(session, other, its));
  }

  private Optional<CompletableFuture<JsonObject>> forBrowser(String method, JsonObject parameters)
      throws IOException {
    switch (method) {
      case "Target.setAutoAttach" -> {
        if (tab != null) {
          attach(tab);
        }
        return Interceptor.ignored();
      }
      case "Target.createTarget" -> {
        parameters.addProperty("background", true);
        JsonObject created = browser.call(method, parameters);
        attach(created.get("targetId").getAsString());
        return Optional.of(CompletableFuture.completedFuture(created));
      }
      case "Browser.setDownloadBehavior" -> {
        return Interceptor.ignored();
      }
      default -> {
        return Optional.empty();
      }
    }
  }

  /** The browser announces the session to Playwright, as if it had attached by itself. */
  private void attach(String target) throws IOException {
    browser.call("Target.attachToTarget", Map.of("targetId", target, "flatten", true));
  }

  private void reply(JsonObject command, @Nullable JsonObject result, @Nullable Throwable fault) {
    JsonObject reply = new JsonObject();
    reply.add("id", command.get("id"));
    if (command.has("sessionId")) {
      reply.add("sessionId", command.get("sessionId"));
    }
    if (fault == null) {
      reply.add("result", result);
    } else {
      JsonObject error = new JsonObject();
      error.addProperty("message", fault.getMessage());
      reply.add("error", error);
    }
    client.send(reply.toString());
  }
}
