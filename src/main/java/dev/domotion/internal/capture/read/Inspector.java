package dev.domotion.internal.capture.read;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Texts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Protocol access to one frame. Its scripts run in an isolated world, where the page's policies and
 * its changes to built-ins do not reach.
 */
final class Inspector {
  private static final String OBJECT_GROUP = "domotion-read";

  private final CDPSession session;
  private final String frameId;
  private int world = -1;

  /** An object in the frame, which can be an argument of {@link #call}. */
  record Handle(String objectId) {}

  Inspector(CDPSession session, String frameId) {
    this.session = session;
    this.frameId = frameId;
  }

  /** The inspector of the top frame of a session. */
  static Inspector top(CDPSession session) {
    JsonObject tree = session.send("Page.getFrameTree").getAsJsonObject("frameTree");
    return new Inspector(session, tree.getAsJsonObject("frame").get("id").getAsString());
  }

  /** The inspector of a frame in the same process. */
  Inspector frame(String id) {
    return id.equals(frameId) ? this : new Inspector(session, id);
  }

  CDPSession session() {
    return session;
  }

  String frameId() {
    return frameId;
  }

  JsonObject send(String method, Map<String, ?> parameters) {
    return session.send(method, GSON.toJsonTree(parameters).getAsJsonObject());
  }

  /** As {@link #send}, but null when the browser refuses, as it does for a node that has gone. */
  @Nullable JsonObject trySend(String method, Map<String, ?> parameters) {
    try {
      return send(method, parameters);
    } catch (PlaywrightException refused) {
      if (String.valueOf(refused.getMessage()).contains("Protocol error")) {
        return null;
      }
      throw refused;
    }
  }

  /** The object of a node, or null when the node has gone. */
  @Nullable Handle objectOf(int backendId) {
    JsonObject reply =
        trySend(
            "DOM.resolveNode",
            Map.of(
                "backendNodeId", backendId,
                "executionContextId", world(),
                "objectGroup", OBJECT_GROUP));
    JsonElement id = reply == null ? null : reply.getAsJsonObject("object").get("objectId");
    return id == null ? null : new Handle(id.getAsString());
  }

  /** Calls a function with handles and plain values, awaits it and returns its result as JSON. */
  JsonElement call(String function, Object... arguments) {
    JsonElement value = invoke(function, Map.of("returnByValue", true), arguments).get("value");
    return value == null ? JsonNull.INSTANCE : value;
  }

  /** Calls a function that returns pairs of a node and a string, and keys those by backend id. */
  Map<Integer, String> callForNodes(String function, Object... arguments) {
    Map<String, ?> deep = Map.of("serialization", "deep", "maxDepth", 3);
    JsonObject result = invoke(function, Map.of("serializationOptions", deep), arguments);
    Map<Integer, String> byNode = new HashMap<>();
    for (JsonElement pair : valueOf(result.get("deepSerializedValue")).getAsJsonArray()) {
      JsonArray both = valueOf(pair).getAsJsonArray();
      int id = valueOf(both.get(0)).getAsJsonObject().get("backendNodeId").getAsInt();
      byNode.put(id, valueOf(both.get(1)).getAsString());
    }
    return byNode;
  }

  /**
   * Calls a function that returns nodes. The result has the array's {@code objectId}, and describes
   * each node with its shadow root, even a user-agent one.
   */
  JsonObject callForDescriptions(String function, Object... arguments) {
    Map<String, ?> nodes = Map.of("maxNodeDepth", 0, "includeShadowTree", "all");
    Map<String, ?> deep =
        Map.of("serialization", "deep", "maxDepth", 1, "additionalParameters", nodes);
    return invoke(function, Map.of("serializationOptions", deep), arguments);
  }

  /** Calls a function on a node in the page's own world; null when that fails. */
  @Nullable JsonObject callInPageWorld(String function, int backendId, Object argument) {
    JsonObject node =
        trySend("DOM.resolveNode", Map.of("backendNodeId", backendId, "objectGroup", OBJECT_GROUP));
    JsonObject reply =
        node == null
            ? null
            : trySend(
                "Runtime.callFunctionOn",
                Map.of(
                    "functionDeclaration", Texts.expression(function),
                    "objectId", node.getAsJsonObject("object").get("objectId").getAsString(),
                    "arguments", List.of(argument(argument)),
                    "awaitPromise", true));
    return reply == null || reply.has("exceptionDetails") ? null : reply.getAsJsonObject("result");
  }

  /** Lets go of every handle of the session. */
  void release() {
    trySend("Runtime.releaseObjectGroup", Map.of("objectGroup", OBJECT_GROUP));
  }

  private static JsonElement valueOf(JsonElement serialized) {
    return serialized.getAsJsonObject().get("value");
  }

  private JsonObject invoke(String function, Map<String, ?> form, Object... arguments) {
    Map<String, Object> parameters = new HashMap<>(form);
    parameters.put("functionDeclaration", Texts.expression(function));
    parameters.put("executionContextId", world());
    parameters.put("objectGroup", OBJECT_GROUP);
    parameters.put("awaitPromise", true);
    parameters.put("arguments", Arrays.stream(arguments).map(Inspector::argument).toList());
    JsonObject reply = send("Runtime.callFunctionOn", parameters);
    if (reply.has("exceptionDetails")) {
      throw new DomotionException(
          "A script that reads the page failed: "
              + reply.getAsJsonObject("result").get("description")
              + ". Please report it, with the page.");
    }
    return reply.getAsJsonObject("result");
  }

  private static Map<String, Object> argument(Object value) {
    return value instanceof Handle handle
        ? Map.of("objectId", handle.objectId())
        : Map.of("value", value);
  }

  private int world() {
    if (world < 0) {
      world =
          send("Page.createIsolatedWorld", Map.of("frameId", frameId, "worldName", "domotion-read"))
              .get("executionContextId")
              .getAsInt();
    }
    return world;
  }
}
