package dev.domotion.internal.capture.read;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.domotion.internal.capture.dom.ClosedShadow;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Properties;
import dev.domotion.internal.capture.dom.Stacking;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.TextBox;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The documents of one renderer process, as {@code DOMSnapshot.captureSnapshot} gives them. */
final class Snapshot {
  private final List<String> strings = new ArrayList<>();
  private final JsonArray documents;
  private final Map<List<String>, Style> styles = new HashMap<>();

  /**
   * One document.
   *
   * @param frames its frame elements whose documents are in this snapshot, with their indexes
   */
  record Document(
      DomNode root, String frameId, String url, Rect content, Map<DomNode, Integer> frames) {}

  private Snapshot(JsonObject reply) {
    reply.getAsJsonArray("strings").forEach(string -> strings.add(string.getAsString()));
    documents = reply.getAsJsonArray("documents");
  }

  static Snapshot take(Inspector inspector) {
    return new Snapshot(
        inspector.send(
            "DOMSnapshot.captureSnapshot",
            Map.of("computedStyles", Properties.NAMES, "includePaintOrder", true)));
  }

  /** Builds the tree of a document; the top one has index 0. */
  Document document(int index) {
    JsonObject document = documents.get(index).getAsJsonObject();
    JsonObject table = document.getAsJsonObject("nodes");
    List<DomNode> nodes = readNodes(table);
    readLayout(document, nodes);
    DomNode root = nodes.get(0);
    Rect viewport = Objects.requireNonNullElse(root.bounds(), Rect.EMPTY);
    root.setBounds(
        viewport.translate(number(document, "scrollOffsetX"), number(document, "scrollOffsetY")));
    Map<DomNode, Integer> frames = new LinkedHashMap<>();
    forEachRare(table, "contentDocumentIndex", (at, value) -> frames.put(nodes.get(at), value));
    return new Document(
        root,
        string(document.get("frameId")),
        string(document.get("baseURL")),
        new Rect(0, 0, number(document, "contentWidth"), number(document, "contentHeight")),
        frames);
  }

  private List<DomNode> readNodes(JsonObject table) {
    JsonArray names = table.getAsJsonArray("nodeName");
    JsonArray types = table.getAsJsonArray("nodeType");
    JsonArray parents = table.getAsJsonArray("parentIndex");
    JsonArray ids = table.getAsJsonArray("backendNodeId");
    JsonArray attributes = table.getAsJsonArray("attributes");
    List<DomNode> nodes = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = string(names.get(i));
      boolean shouted = name.equals(name.toUpperCase(Locale.ROOT));
      DomNode node =
          new DomNode(shouted ? name.toLowerCase(Locale.ROOT) : name, ids.get(i).getAsInt());
      JsonArray pairs = attributes.get(i).getAsJsonArray();
      for (int j = 0; j + 1 < pairs.size(); j += 2) {
        node.attributes().put(string(pairs.get(j)), string(pairs.get(j + 1)));
      }
      if ("password".equalsIgnoreCase(node.attribute("type"))) {
        node.attributes().remove("value");
      }
      int parent = parents.get(i).getAsInt();
      int type = types.get(i).getAsInt();
      if (parent >= 0 && (type == 1 || type == 3)) {
        nodes.get(parent).add(placeOf(node, nodes.get(parent)), node);
      }
      nodes.add(node);
    }
    forEachRare(
        table, "currentSourceURL", (at, url) -> nodes.get(at).attributes().put("src", string(url)));
    forEachRare(
        table,
        "shadowRootType",
        (at, type) -> {
          if (string(type).equals("closed")) {
            nodes.get(at).attach(new ClosedShadow());
          }
        });
    return nodes;
  }

  // The snapshot lists an element's pseudo-elements first, whatever their place in the layout.
  private static int placeOf(DomNode node, DomNode parent) {
    List<DomNode> siblings = parent.children();
    if (node.is("::marker")) {
      return 0;
    }
    boolean endsWithAfter = !siblings.isEmpty() && siblings.get(siblings.size() - 1).is("::after");
    return endsWithAfter ? siblings.size() - 1 : siblings.size();
  }

  private void readLayout(JsonObject document, List<DomNode> nodes) {
    JsonObject layout = document.getAsJsonObject("layout");
    JsonArray owners = layout.getAsJsonArray("nodeIndex");
    JsonArray rows = layout.getAsJsonArray("styles");
    JsonArray bounds = layout.getAsJsonArray("bounds");
    JsonArray texts = layout.getAsJsonArray("text");
    Map<Integer, List<TextBox>> boxes = readTextBoxes(document.getAsJsonObject("textBoxes"));
    for (int i = 0; i < owners.size(); i++) {
      DomNode node = nodes.get(owners.get(i).getAsInt());
      String text = string(texts.get(i));
      if (node.bounds() != null) {
        node = generatedChild(node, text, rect(bounds.get(i)));
      }
      if (node != null) {
        node.setStyle(style(rows.get(i).getAsJsonArray()));
        node.setBounds(rect(bounds.get(i)));
        if (node.is(DomNode.TEXT)) {
          node.setText(text, TextOffsets.corrected(boxes.getOrDefault(i, List.of()), text));
        }
      }
    }
    JsonArray order = layout.getAsJsonArray("paintOrders");
    for (JsonElement at : layout.getAsJsonObject("stackingContexts").getAsJsonArray("index")) {
      DomNode node = nodes.get(owners.get(at.getAsInt()).getAsInt());
      if (node.isElement()) {
        node.attach(new Stacking(order.get(at.getAsInt()).getAsInt()));
      }
    }
  }

  // A pseudo-element has one layout object for its box, then one for each piece of its content.
  private static @Nullable DomNode generatedChild(DomNode owner, String text, Rect bounds) {
    if (!owner.name().startsWith("::")) {
      return null;
    }
    DomNode child = new DomNode(text.isEmpty() ? DomNode.GENERATED_IMAGE : DomNode.TEXT, 0);
    if (text.isEmpty()) {
      String source = owner.style().get(isListImage(owner) ? "list-style-image" : "content");
      List<String> urls = Values.urls(source);
      long earlier = owner.children().stream().filter(DomNode::isElement).count();
      if (earlier >= urls.size() || bounds.isEmpty()) {
        return null;
      }
      child.attributes().put("src", urls.get((int) earlier));
    }
    owner.add(child);
    return child;
  }

  private static boolean isListImage(DomNode owner) {
    return owner.is("::marker") && owner.style().is("content", "normal");
  }

  private static Map<Integer, List<TextBox>> readTextBoxes(JsonObject table) {
    JsonArray owners = table.getAsJsonArray("layoutIndex");
    JsonArray bounds = table.getAsJsonArray("bounds");
    JsonArray starts = table.getAsJsonArray("start");
    JsonArray lengths = table.getAsJsonArray("length");
    Map<Integer, List<TextBox>> boxes = new HashMap<>();
    for (int i = 0; i < owners.size(); i++) {
      boxes
          .computeIfAbsent(owners.get(i).getAsInt(), owner -> new ArrayList<>())
          .add(
              new TextBox(
                  rect(bounds.get(i)), starts.get(i).getAsInt(), lengths.get(i).getAsInt()));
    }
    return boxes;
  }

  private Style style(JsonArray row) {
    if (row.isEmpty()) {
      return Style.NONE;
    }
    List<String> values = new ArrayList<>(row.size());
    row.forEach(index -> values.add(string(index)));
    return styles.computeIfAbsent(values, Style::of);
  }

  private static void forEachRare(
      JsonObject table, String column, BiConsumer<Integer, Integer> action) {
    JsonObject rare = table.getAsJsonObject(column);
    JsonArray indexes = rare.getAsJsonArray("index");
    for (int i = 0; i < indexes.size(); i++) {
      action.accept(indexes.get(i).getAsInt(), rare.getAsJsonArray("value").get(i).getAsInt());
    }
  }

  private String string(JsonElement index) {
    return string(index.getAsInt());
  }

  private String string(int index) {
    return index < 0 ? "" : strings.get(index);
  }

  private static double number(JsonObject object, String name) {
    return object.has(name) ? object.get(name).getAsDouble() : 0;
  }

  static Rect rect(JsonElement element) {
    JsonArray a = element.getAsJsonArray();
    return new Rect(
        a.get(0).getAsDouble(),
        a.get(1).getAsDouble(),
        a.get(2).getAsDouble(),
        a.get(3).getAsDouble());
  }
}
