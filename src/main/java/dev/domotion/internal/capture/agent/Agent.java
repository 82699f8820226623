package dev.domotion.internal.capture.agent;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.support.io.Texts;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Java end of agent.js in one document. Its commands are those of visit.js. */
public final class Agent {
  private static final String SOURCE = source();
  private static final String RUN = "function (...all) { return this.run(...all); }";
  private static final String ADOPT = "function (node) { return this.adopt(node); }";
  private static final Pattern BAD_SELECTOR = Pattern.compile("': '(.*)' is not a valid selector");
  private static final Pattern BAD_OPTION = Pattern.compile("^Error: (.*)");
  private static final Pattern DOCUMENT_GONE =
      Pattern.compile(
          "Cannot find context|context was destroyed|Could not find object|navigated or closed"
              + "|No frame for given id|Invalid remote object id|Promise was collected"
              + "|Not attached to an active page");

  private final ProtocolSession session;
  private final int context;
  private final String objectId;
  private final Set<Integer> adopted = new HashSet<>();
  private @Nullable AgentConfig opening;
  private Duration patience;

  /** The document has been replaced or its frame removed. */
  public static final class Gone extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Gone(PlaywrightException cause) {
      super(cause);
    }
  }

  /** Installs an agent in the document of a frame. */
  Agent(ProtocolSession session, String frameId, Duration patience) {
    this.session = session;
    this.patience = patience;
    // With a policy of its own, the world may use data: addresses that the page's forbids.
    Map<String, ?> world =
        Map.of("frameId", frameId, "worldName", "domotion-capture", "contentSecurityPolicy", "");
    context = send("Page.createIsolatedWorld", world).get().get("executionContextId").getAsInt();
    JsonObject reply =
        send("Runtime.evaluate", Map.of("expression", SOURCE, "contextId", context)).get();
    objectId = resultOf(reply).get("objectId").getAsString();
  }

  /** Makes the next command begin a capture. */
  void begin(AgentConfig config, Duration limit) {
    opening = config;
    patience = limit;
  }

  /** Sends a command now. The supplier waits for its result. */
  Supplier<JsonElement> start(String command, @Nullable Object argument) {
    List<?> arguments = List.of(byValue(opening), byValue(command), byValue(argument));
    opening = null;
    return callFunction(RUN, arguments);
  }

  public JsonElement call(String command, @Nullable Object argument) {
    return start(command, argument).get();
  }

  /** Runs a command that returns no promise. A paused page could not resolve one. */
  public void callAtOnce(String command, @Nullable Object argument) {
    resultOf(run(command, argument, Map.of()));
  }

  /** Runs a command that returns elements, and gives their backend ids. */
  public List<Integer> nodes(String command) {
    Map<String, ?> deep = Map.of("serialization", "deep", "maxDepth", 1);
    JsonObject list =
        resultOf(run(command, null, Map.of("serializationOptions", deep)))
            .getAsJsonObject("deepSerializedValue");
    return Gsons.stream(list.getAsJsonArray("value"))
        .map(
            node -> node.getAsJsonObject().getAsJsonObject("value").get("backendNodeId").getAsInt())
        .toList();
  }

  private JsonObject run(String command, @Nullable Object argument, Map<String, ?> manner) {
    Map<String, Object> call = new HashMap<>(manner);
    call.put("functionDeclaration", RUN);
    call.put("objectId", objectId);
    call.put("arguments", List.of(byValue(null), byValue(command), byValue(argument)));
    return send("Runtime.callFunctionOn", call).get();
  }

  /** Shows the agent the closed shadow tree around a node. Returns whether it was new to it. */
  public boolean adopt(int backendId) {
    if (!adopted.add(backendId)) {
      return false;
    }
    JsonElement node;
    try {
      Map<String, ?> query = Map.of("backendNodeId", backendId, "executionContextId", context);
      node = send("DOM.resolveNode", query).get().getAsJsonObject("object").get("objectId");
    } catch (PlaywrightException inAnotherProcessOrRemoved) {
      return false;
    }
    return node != null
        && callFunction(ADOPT, List.of(Map.of("objectId", node.getAsString())))
            .get()
            .getAsBoolean();
  }

  private Supplier<JsonElement> callFunction(String function, List<?> arguments) {
    Supplier<JsonObject> reply =
        send(
            "Runtime.callFunctionOn",
            Map.of(
                "functionDeclaration", function,
                "objectId", objectId,
                "arguments", arguments,
                "returnByValue", true,
                "awaitPromise", true));
    return () -> Objects.requireNonNullElse(resultOf(reply.get()).get("value"), JsonNull.INSTANCE);
  }

  Supplier<JsonObject> send(String method, Map<String, ?> parameters) {
    Supplier<Supplier<JsonObject>> sending = () -> session.start(method, parameters, patience);
    Supplier<JsonObject> reply = unlessGone(sending);
    return () -> unlessGone(reply);
  }

  /** Does work on a document, telling the loss of that document from other failures. */
  public static <T> T unlessGone(Supplier<T> work) {
    try {
      return work.get();
    } catch (PlaywrightException e) {
      throw DOCUMENT_GONE.matcher(String.valueOf(e.getMessage())).find() ? new Gone(e) : e;
    }
  }

  private static Map<String, ?> byValue(@Nullable Object value) {
    return value == null ? Map.of() : Map.of("value", value);
  }

  private static JsonObject resultOf(JsonObject reply) {
    JsonObject result = reply.getAsJsonObject("result");
    if (!reply.has("exceptionDetails")) {
      return result;
    }
    String error =
        result.has("description") ? result.get("description").getAsString() : reply.toString();
    Matcher selector = BAD_SELECTOR.matcher(error);
    if (selector.find()) {
      throw new DomotionException(
          "\"%s\" is not a CSS selector. For Playwright's own syntax, pass page.locator(…)."
              .formatted(selector.group(1)));
    }
    Matcher option = BAD_OPTION.matcher(error);
    throw new DomotionException(
        option.find()
            ? option.group(1)
            : "The script that settles the page failed. Please report it, with the page: " + error);
  }

  /** A script file as an expression. */
  public static String script(String name) {
    return Texts.script(Agent.class, name + ".js");
  }

  private static String source() {
    String parts =
        Stream.of(
                "tree",
                "journal",
                "activity",
                "presence",
                "moments",
                "animations",
                "motion",
                "agenda",
                "prospects",
                "loading",
                "exclusions",
                "images",
                "scrolling",
                "touring",
                "sightings",
                "scrollers",
                "stage",
                "target",
                "scene",
                "visit")
            .map(name -> name + ": " + script(name))
            .collect(Collectors.joining(",\n"));
    String css = GSON.toJson(Texts.resource(Agent.class, "exclusions.css"));
    return "'use strict';" + script("agent") + "({" + parts + ", css: " + css + "})";
  }
}
