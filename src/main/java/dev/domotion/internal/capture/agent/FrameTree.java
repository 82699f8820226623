package dev.domotion.internal.capture.agent;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The ids of a page's frames, and which of them a capture leaves out. */
final class FrameTree {
  private final Map<String, String> parents = new HashMap<>();
  private final Set<String> excluded = new HashSet<>();
  private final Duration patience;

  FrameTree(Duration patience) {
    this.patience = patience;
  }

  /** The frames in the process of a session, the outermost first. */
  List<String> read(ProtocolSession session) {
    List<JsonObject> trees = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    trees.add(
        session.start("Page.getFrameTree", Map.of(), patience).get().getAsJsonObject("frameTree"));
    for (int i = 0; i < trees.size(); i++) {
      JsonObject frame = trees.get(i).getAsJsonObject("frame");
      ids.add(frame.get("id").getAsString());
      if (frame.has("parentId")) {
        parents.put(ids.get(i), frame.get("parentId").getAsString());
      }
      if (trees.get(i).has("childFrames")) {
        trees
            .get(i)
            .getAsJsonArray("childFrames")
            .forEach(child -> trees.add(child.getAsJsonObject()));
      }
    }
    return ids;
  }

  /** Asks an agent which of its document's frames are masked, hidden or removed. */
  void findExcluded(Agent agent) {
    for (int owner : agent.nodes("excludedFrames")) {
      JsonObject node =
          agent
              .send("DOM.describeNode", Map.of("backendNodeId", owner))
              .get()
              .getAsJsonObject("node");
      if (node.has("frameId")) {
        excluded.add(node.get("frameId").getAsString());
      }
    }
  }

  boolean isExcluded(String frameId) {
    String parent = parents.get(frameId);
    return excluded.contains(frameId) || (parent != null && isExcluded(parent));
  }
}
