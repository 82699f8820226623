package dev.domotion.internal.capture.settle;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.internal.capture.agent.Agent;
import dev.domotion.internal.capture.agent.Agents;
import dev.domotion.internal.capture.agent.PageConnection;
import dev.domotion.internal.capture.agent.PageStatus;
import dev.domotion.internal.capture.agent.ProtocolSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps what is hovered so, and nothing else, while the page moves under the pointer. */
final class PointerHold {
  private final PageConnection connection;
  private final Agents agents;
  private boolean held;

  PointerHold(PageConnection connection, Agents agents) {
    this.connection = connection;
    this.agents = agents;
  }

  void hold(PageStatus status) {
    if (held || !status.hovered()) {
      return;
    }
    held = true;
    List<Integer> hovered = new ArrayList<>();
    agents.inTopProcess().forEach(agent -> hovered.addAll(hoveredIn(agent)));
    send("DOM.getDocument", Map.of("depth", 0));
    // Unlike other commands, this one may finish after those that follow it.
    connection.sideSession().send("CSS.enable");
    JsonObject pushed =
        send("DOM.pushNodesByBackendIdsToFrontend", Map.of("backendNodeIds", hovered)).get();
    // Commands run in order, so the one after these finds them done.
    for (JsonElement id : pushed.getAsJsonArray("nodeIds")) {
      send("CSS.forcePseudoState", Map.of("nodeId", id, "forcedPseudoClasses", List.of("hover")));
    }
    connection.sideSession().send("Runtime.getIsolateId");
    agents.each("holdPointer", null);
  }

  /** Lets go, once the page is back under the pointer. */
  void release() {
    if (held) {
      send("CSS.disable", Map.of());
      connection.sideSession().send("DOM.disable");
    }
  }

  private static List<Integer> hoveredIn(Agent agent) {
    try {
      return agent.nodes("hoveredElements");
    } catch (Agent.Gone | PlaywrightException frameIsGone) {
      return List.of();
    }
  }

  private Supplier<JsonObject> send(String method, Map<String, ?> parameters) {
    return connection.sideSession().start(method, parameters, ProtocolSession.LONG_WORK);
  }
}
