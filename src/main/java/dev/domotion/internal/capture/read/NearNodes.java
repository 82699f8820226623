package dev.domotion.internal.capture.read;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.support.geom.Rect;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Which nodes of a snapshot without styles are worth building, judged by their boxes alone. */
final class NearNodes {
  /**
   * A table's borders and backgrounds depend on all the cells of a row, and on all its sections.
   */
  private static final Set<String> READ_WHOLE = Set.of("TABLE", "COLGROUP", "TR");

  private final JsonArray parents;
  private final BitSet whole = new BitSet();
  private final BitSet definitions = new BitSet();

  NearNodes(JsonObject document, List<String> strings, Rect region) {
    JsonArray nameIndexes = document.getAsJsonObject("nodes").getAsJsonArray("nodeName");
    IntFunction<String> names = node -> strings.get(nameIndexes.get(node).getAsInt());
    parents = document.getAsJsonObject("nodes").getAsJsonArray("parentIndex");
    JsonArray owners = document.getAsJsonObject("layout").getAsJsonArray("nodeIndex");
    JsonArray bounds = document.getAsJsonObject("layout").getAsJsonArray("bounds");
    for (int i = 0; i < owners.size(); i++) {
      int node = owners.get(i).getAsInt();
      if (Sight.reaches(Snapshot.rect(bounds.get(i)), region)
          || names.apply(node).equalsIgnoreCase("body")) {
        for (int above = node; above >= 0 && !whole.get(above); above = parent(above)) {
          whole.set(above);
        }
      }
    }
    for (int node = 1; node < parents.size(); node++) {
      int parent = parent(node);
      if (parent >= 0
          && whole.get(parent)
          && ("#:".indexOf(names.apply(node).charAt(0)) >= 0
              || READ_WHOLE.contains(names.apply(parent)))) {
        whole.set(node);
      }
    }
    keepDefinitions(
        document.getAsJsonObject("nodes").getAsJsonArray("attributes"),
        names,
        strings.indexOf("id"));
  }

  /** An inline SVG in sight may refer to any part of another that has an id. */
  private void keepDefinitions(JsonArray attributes, IntFunction<String> names, int id) {
    BitSet inSvg = new BitSet();
    for (int node = 1; node < parents.size(); node++) {
      int parent = Math.max(0, parent(node));
      if (inSvg.get(parent) || names.apply(node).equals("svg")) {
        inSvg.set(node);
        boolean named =
            Gsons.stream(attributes.get(node).getAsJsonArray())
                .anyMatch(word -> word.getAsInt() == id);
        definitions.set(node, named || definitions.get(parent));
      }
    }
    for (int node = parents.size() - 1; node > 0; node--) {
      if (definitions.get(node)) {
        definitions.set(Math.max(0, parent(node)));
      }
    }
  }

  /** Whether a node gets its box, its style and its children. */
  boolean isWhole(int node) {
    return whole.get(node);
  }

  /** Whether a node is in the tree at all, if only to be counted among its siblings. */
  boolean isKept(int node) {
    return parent(node) < 0 || whole.get(parent(node)) || definitions.get(node);
  }

  private int parent(int node) {
    return parents.get(node).getAsInt();
  }
}
