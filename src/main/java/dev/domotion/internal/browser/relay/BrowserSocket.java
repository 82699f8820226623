package dev.domotion.internal.browser.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.domotion.internal.browser.compat.Gsons;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A connection to a browser's DevTools address, for a client's messages and some of our own. */
final class BrowserSocket implements WebSocket.Listener, AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE).build();
  // A client counts its commands from one, and never gets this far.
  private static final int FIRST_OWN_ID = 1_000_000_000;
  private static final Pattern OWN_REPLY = Pattern.compile("\\{\"id\":(\\d{10}),");

  private final AtomicInteger ids = new AtomicInteger(FIRST_OWN_ID);
  private final Map<Integer, CompletableFuture<JsonObject>> awaited = new ConcurrentHashMap<>();
  private final StringBuilder incoming = new StringBuilder();
  private final Consumer<String> receiver;
  private final Runnable onEnd;
  private final CompletableFuture<WebSocket> socket = new CompletableFuture<>();

  /** {@code receiver} gets every message but the replies to our own commands. */
  BrowserSocket(Consumer<String> receiver, Runnable onEnd) {
    this.receiver = receiver;
    this.onEnd = onEnd;
  }

  /** Connects to a WebSocket, or to the one that an HTTP address names. */
  void open(URI address) throws IOException {
    URI direct = String.valueOf(address.getScheme()).startsWith("ws") ? address : lookUp(address);
    WebSocket.Builder builder = HTTP.newWebSocketBuilder().connectTimeout(PATIENCE);
    if (address.getUserInfo() != null) {
      byte[] login = address.getUserInfo().getBytes(UTF_8);
      builder.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(login));
    }
    socket.complete(await(builder.buildAsync(direct, this)));
  }

  synchronized void send(String message) throws IOException {
    await(await(socket).sendText(message, true));
  }

  /** Sends a command of our own to the browser, and waits for its result. */
  JsonObject call(String method, Object parameters) throws IOException {
    return await(start(null, method, parameters));
  }

  /** Sends a command of our own to a session, or else to the browser. */
  CompletableFuture<JsonObject> start(@Nullable String session, String method, Object parameters) {
    int id = ids.getAndIncrement();
    CompletableFuture<JsonObject> result = new CompletableFuture<>();
    awaited.put(id, result);
    Map<String, Object> command =
        new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
    if (session != null) {
      command.put("sessionId", session);
    }
    try {
      send(Gsons.GSON.toJson(command));
    } catch (IOException e) {
      result.completeExceptionally(e);
    }
    return result;
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    incoming.append(part);
    if (last) {
      String message = incoming.toString();
      incoming.setLength(0);
      // Most messages are passed on unparsed, since one may hold a whole page.
      Matcher own = OWN_REPLY.matcher(message);
      CompletableFuture<JsonObject> pending =
          own.lookingAt() ? awaited.remove(Integer.valueOf(own.group(1))) : null;
      if (pending == null) {
        receiver.accept(message);
      } else {
        complete(pending, JsonParser.parseString(message).getAsJsonObject());
      }
    }
    from.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    onError(from, new IOException("the browser closed the connection"));
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable cause) {
    awaited.values().forEach(pending -> pending.completeExceptionally(cause));
    from.abort();
    onEnd.run();
  }

  @Override
  public synchronized void close() {
    WebSocket open = socket.getNow(null);
    if (open != null) {
      try {
        await(open.sendClose(WebSocket.NORMAL_CLOSURE, ""));
      } catch (IOException closedAlready) {
        // The browser has gone first.
      }
      open.abort();
    }
  }

  private static void complete(CompletableFuture<JsonObject> result, JsonObject reply) {
    if (reply.has("error")) {
      result.completeExceptionally(
          new IOException(reply.getAsJsonObject("error").get("message").getAsString()));
    } else {
      result.complete(reply.getAsJsonObject("result"));
    }
  }

  private static URI lookUp(URI address) throws IOException {
    HttpRequest request = HttpRequest.newBuilder(address.resolve("/json/version")).build();
    String answer = await(HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString())).body();
    Matcher found = Pattern.compile("\"webSocketDebuggerUrl\": *\"(ws[^\"]+)\"").matcher(answer);
    if (!found.find()) {
      throw new IOException("what answers there is not a browser");
    }
    return URI.create(found.group(1));
  }

  private static <T> T await(CompletableFuture<T> future) throws IOException {
    try {
      return future.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IOException(
          Objects.requireNonNullElse(cause.getMessage(), "nothing accepts the connection"), cause);
    } catch (TimeoutException e) {
      throw new IOException("no answer within " + PATIENCE.toSeconds() + " s", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the thread was interrupted", e);
    }
  }
}
