package dev.domotion.internal.capture.read;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.domotion.internal.capture.dom.ClosedShadow;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The page's own objects for many nodes, reached in one round trip and not one for each. */
final class Elements {
  private static final String FIND = Texts.resource(Elements.class, "find-elements.js");

  private final Inspector inspector;
  private final Inspector.Handle array;
  private final Map<Integer, Integer> positions = new HashMap<>();
  private final Map<Integer, Integer> shadowRoots = new HashMap<>();

  private Elements(Inspector inspector, JsonObject found) {
    this.inspector = inspector;
    this.array = new Inspector.Handle(found.get("objectId").getAsString());
    for (JsonElement item : found.getAsJsonObject("deepSerializedValue").getAsJsonArray("value")) {
      int id = backendId(item);
      positions.put(id, positions.size());
      JsonElement root = item.getAsJsonObject().getAsJsonObject("value").get("shadowRoot");
      if (root != null && root.isJsonObject()) {
        shadowRoots.put(id, backendId(root));
      }
    }
  }

  /**
   * Finds the elements of nodes that have boxes. It leaves out those that have gone, and the images
   * that the snapshot says all about.
   */
  static Elements find(Collection<DomNode> nodes, Rect viewport, Inspector inspector) {
    Set<String> keys = new LinkedHashSet<>();
    Rect area = Rect.EMPTY;
    for (DomNode node : nodes) {
      Rect box = Objects.requireNonNull(node.bounds());
      keys.add(node.name() + " " + Math.round(box.width()) + " " + Math.round(box.height()));
      area = area.union(box.outset(1).translate(-viewport.x(), -viewport.y()));
    }
    List<Object> arguments =
        new ArrayList<>(List.of(keys, List.of(area.x(), area.y(), area.right(), area.bottom())));
    Elements found =
        new Elements(inspector, inspector.callForDescriptions(FIND, arguments.toArray()));
    boolean missed =
        arguments.addAll(
            nodes.stream()
                .filter(
                    node ->
                        !found.has(node)
                            && (!node.is("img") || node.detail(ClosedShadow.class) != null))
                .map(node -> inspector.objectOf(node.backendId()))
                .filter(Objects::nonNull)
                .toList());
    return missed
        ? new Elements(inspector, inspector.callForDescriptions(FIND, arguments.toArray()))
        : found;
  }

  /**
   * A script that gets other scripts as its first arguments, so that each can have its own file.
   */
  static String script(String name, String... helpers) {
    String leading =
        Arrays.stream(helpers).map(helper -> source(helper) + ", ").collect(Collectors.joining());
    return "(all, wanted, ...rest) => %s(%swanted.map((at) => all[at]), ...rest)"
        .formatted(source(name), leading);
  }

  boolean has(DomNode node) {
    return positions.containsKey(node.backendId());
  }

  boolean hasShadowRoot(DomNode node) {
    return shadowRoots.containsKey(node.backendId());
  }

  Inspector.@Nullable Handle shadowRootOf(DomNode node) {
    Integer id = shadowRoots.get(node.backendId());
    return id == null ? null : inspector.objectOf(id);
  }

  /** Runs a {@link #script} on the elements of some nodes, and parses the JSON that it returns. */
  <T> T read(String script, Class<T> type, List<DomNode> nodes, List<?> moreArguments) {
    List<Object> arguments = new ArrayList<>();
    arguments.add(array);
    arguments.add(nodes.stream().map(node -> positions.get(node.backendId())).toList());
    arguments.addAll(moreArguments);
    return GSON.fromJson(inspector.call(script, arguments.toArray()).getAsString(), type);
  }

  /** Runs a script that returns a detail, or null, for each node, and attaches those. */
  <T> void attach(String script, Class<T[]> type, List<DomNode> nodes, List<?> moreArguments) {
    if (nodes.isEmpty()) {
      return;
    }
    T[] details = read(script, type, nodes, moreArguments);
    for (int i = 0; i < details.length; i++) {
      if (details[i] != null) {
        nodes.get(i).attach(details[i]);
      }
    }
  }

  private static String source(String name) {
    return Texts.script(Elements.class, name);
  }

  private static int backendId(JsonElement node) {
    return node.getAsJsonObject().getAsJsonObject("value").get("backendNodeId").getAsInt();
  }
}
