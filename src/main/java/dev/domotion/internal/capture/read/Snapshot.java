package dev.domotion.internal.capture.read;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.domotion.internal.capture.dom.ClosedShadow;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.OutOfSight;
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
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The documents of one renderer process, as {@code DOMSnapshot.captureSnapshot} gives them. */
final class Snapshot {
  private final List<String> strings = new ArrayList<>();
  private final JsonArray documents;
  private final boolean styled;
  private final Map<List<String>, Style> styles = new HashMap<>();

  /**
   * One document.
   *
   * @param frames its frame elements whose documents are in this snapshot, with their indexes
   */
  record Document(DomNode root, String url, Rect content, Map<DomNode, Integer> frames) {}

  private Snapshot(JsonObject reply, boolean styled) {
    this.styled = styled;
    reply.getAsJsonArray("strings").forEach(string -> strings.add(string.getAsString()));
    documents = reply.getAsJsonArray("documents");
  }

  /** Styles are most of a snapshot's cost. Without them, each document has its own read later. */
  static Snapshot take(Inspector inspector, boolean styled, LayoutPixels unit) {
    Map<String, ?> parameters =
        Map.of("computedStyles", styled ? Properties.NAMES : List.of(), "includePaintOrder", true);
    JsonObject reply = inspector.send("DOMSnapshot.captureSnapshot", parameters);
    reply.getAsJsonArray("documents").forEach(document -> unit.convert(document.getAsJsonObject()));
    return new Snapshot(reply, styled);
  }

  /** The frame of a document; the top one has index 0. */
  String frameId(int index) {
    return string(documents.get(index).getAsJsonObject().get("frameId"));
  }

  /** Builds the tree of a document, for a region of it or else for its viewport. */
  Document document(int index, @Nullable Rect region, Inspector inspector) {
    JsonObject document = documents.get(index).getAsJsonObject();
    JsonObject table = document.getAsJsonObject("nodes");
    Rect viewport = viewport(document);
    NearNodes near =
        styled ? null : new NearNodes(document, strings, region == null ? viewport : region);
    Map<Integer, DomNode> nodes = readNodes(table, near);
    DomNode root = Objects.requireNonNull(nodes.get(0));
    if (near == null) {
      JsonArray rows = document.getAsJsonObject("layout").getAsJsonArray("styles");
      readLayout(document, nodes, (node, row) -> style(rows.get(row).getAsJsonArray()));
    } else {
      readNear(document, nodes, near, inspector);
    }
    root.setBounds(viewport);
    Map<DomNode, Integer> frames = new LinkedHashMap<>();
    forEachRare(table, "contentDocumentIndex", nodes, frames::put);
    return new Document(
        root,
        string(document.get("baseURL")),
        new Rect(0, 0, number(document, "contentWidth"), number(document, "contentHeight")),
        frames);
  }

  private static Rect viewport(JsonObject document) {
    JsonArray bounds = document.getAsJsonObject("layout").getAsJsonArray("bounds");
    return (bounds.isEmpty() ? Rect.EMPTY : rect(bounds.get(0)))
        .translate(number(document, "scrollOffsetX"), number(document, "scrollOffsetY"));
  }

  /** The nodes by their indexes. */
  private Map<Integer, DomNode> readNodes(JsonObject table, @Nullable NearNodes near) {
    JsonArray names = table.getAsJsonArray("nodeName");
    JsonArray types = table.getAsJsonArray("nodeType");
    JsonArray parents = table.getAsJsonArray("parentIndex");
    JsonArray ids = table.getAsJsonArray("backendNodeId");
    JsonArray attributes = table.getAsJsonArray("attributes");
    Map<Integer, DomNode> nodes = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (near != null && !near.isKept(i)) {
        continue;
      }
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
      DomNode parent = nodes.get(parents.get(i).getAsInt());
      int type = types.get(i).getAsInt();
      if (parent != null && (type == 1 || type == 3)) {
        parent.add(placeOf(node, parent), node);
      }
      nodes.put(i, node);
    }
    forEachRare(
        table, "currentSourceURL", nodes, (node, url) -> node.attributes().put("src", string(url)));
    forEachRare(
        table,
        "shadowRootType",
        nodes,
        (node, type) -> {
          if (string(type).equals("closed")) {
            node.attach(new ClosedShadow());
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

  private void readNear(
      JsonObject document, Map<Integer, DomNode> nodes, NearNodes near, Inspector inspector) {
    JsonArray owners = document.getAsJsonObject("layout").getAsJsonArray("nodeIndex");
    JsonArray bounds = document.getAsJsonObject("layout").getAsJsonArray("bounds");
    for (int i = 0; i < owners.size(); i++) {
      DomNode node = nodes.get(owners.get(i).getAsInt());
      if (node != null && !near.isWhole(owners.get(i).getAsInt())) {
        node.attach(new OutOfSight(rect(bounds.get(i))));
      }
    }
    DomNode root = Objects.requireNonNull(nodes.get(0));
    Map<Integer, DomNode> whole = new HashMap<>(nodes);
    whole.keySet().removeIf(index -> !near.isWhole(index));
    Map<DomNode, Style> styles =
        StyleReader.read(
            root,
            whole.values().stream().filter(DomNode::isElement).collect(Collectors.toSet()),
            inspector);
    readLayout(
        document,
        whole,
        (node, row) -> styles.getOrDefault(node.isElement() ? node : node.parent(), Style.NONE));
  }

  /** {@code styleOf} is given a node and its row in the layout. */
  private void readLayout(
      JsonObject document,
      Map<Integer, DomNode> nodes,
      BiFunction<DomNode, Integer, Style> styleOf) {
    JsonObject layout = document.getAsJsonObject("layout");
    JsonArray owners = layout.getAsJsonArray("nodeIndex");
    JsonArray bounds = layout.getAsJsonArray("bounds");
    JsonArray texts = layout.getAsJsonArray("text");
    Map<Integer, List<TextBox>> boxes =
        readTextBoxes(
            document.getAsJsonObject("textBoxes"),
            row -> nodes.containsKey(owners.get(row).getAsInt()));
    for (int i = 0; i < owners.size(); i++) {
      DomNode owner = nodes.get(owners.get(i).getAsInt());
      String text = string(texts.get(i));
      DomNode node =
          owner == null || owner.bounds() == null
              ? owner
              : generatedChild(owner, text, rect(bounds.get(i)));
      if (owner != null && node != null) {
        node.setStyle(styleOf.apply(owner, i));
        node.setBounds(rect(bounds.get(i)));
        if (node.is(DomNode.TEXT)) {
          node.setText(text, TextOffsets.corrected(boxes.getOrDefault(i, List.of()), text));
        }
      }
    }
    JsonArray order = layout.getAsJsonArray("paintOrders");
    for (JsonElement at : layout.getAsJsonObject("stackingContexts").getAsJsonArray("index")) {
      DomNode node = nodes.get(owners.get(at.getAsInt()).getAsInt());
      if (node != null && node.isElement()) {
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

  private static Map<Integer, List<TextBox>> readTextBoxes(JsonObject table, IntPredicate wanted) {
    JsonArray owners = table.getAsJsonArray("layoutIndex");
    JsonArray bounds = table.getAsJsonArray("bounds");
    JsonArray starts = table.getAsJsonArray("start");
    JsonArray lengths = table.getAsJsonArray("length");
    Map<Integer, List<TextBox>> boxes = new HashMap<>();
    for (int i = 0; i < owners.size(); i++) {
      if (!wanted.test(owners.get(i).getAsInt())) {
        continue;
      }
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
      JsonObject table,
      String column,
      Map<Integer, DomNode> nodes,
      BiConsumer<DomNode, Integer> action) {
    JsonObject rare = table.getAsJsonObject(column);
    JsonArray indexes = rare.getAsJsonArray("index");
    for (int i = 0; i < indexes.size(); i++) {
      DomNode node = nodes.get(indexes.get(i).getAsInt());
      if (node != null) {
        action.accept(node, rare.getAsJsonArray("value").get(i).getAsInt());
      }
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
