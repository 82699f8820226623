package dev.domotion.internal.capture.read;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.InnerTree;
import dev.domotion.internal.capture.dom.Properties;
import dev.domotion.internal.capture.dom.Quads;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.TextBox;
import dev.domotion.internal.capture.dom.Transforms;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Grafts the browser's own shadow trees into the page's tree: the text of a field, the thumb of a
 * slider, the alt text of a broken image. From there on they are drawn like any other boxes.
 */
final class InnerTreeReader {
  private static final String SCRIPT = Elements.script("shadow-trees.js", "highlight-styles.js");
  private static final Set<String> HOSTS =
      Set.of("details", "img", "meter", "optgroup", "option", "progress", "select", "textarea");

  private final Reply reply;

  private record Reply(double scale, List<String> strings, List<List<Part>> trees) {}

  /** An element, or a text node, of which only the name, the pieces and the marks are given. */
  private record Part(
      String name,
      Map<String, String> attributes,
      List<String> states,
      List<Integer> style,
      double zoom,
      List<Double> box,
      List<List<Double>> corners,
      List<Part> children,
      List<Piece> pieces,
      List<HighlightReader.Mark> marks) {}

  private record Piece(String text, List<Double> box) {}

  private InnerTreeReader(Reply reply) {
    this.reply = reply;
  }

  static boolean mayHaveOne(DomNode node) {
    return switch (node.name()) {
      case "input" -> !typeOf(node).equals("checkbox") && !typeOf(node).equals("radio");
      case "audio", "video" -> node.attribute("controls") != null;

      default -> HOSTS.contains(node.name());
    };
  }

  static void read(List<DomNode> hosts, Elements elements, Inspector inspector) {
    if (hosts.isEmpty()) {
      return;
    }
    List<Object> arguments = new ArrayList<>(List.of(Properties.NAMES));
    for (DomNode host : hosts) {
      Stream.concat(
              Stream.of(elements.shadowRootOf(host)),
              nestedRoots(host, inspector).stream().map(inspector::objectOf))
          .filter(Objects::nonNull)
          .forEach(arguments::add);
    }
    InnerTreeReader reader =
        new InnerTreeReader(elements.read(SCRIPT, Reply.class, hosts, arguments));
    for (int i = 0; i < hosts.size(); i++) {
      reader.graft(hosts.get(i), reader.reply.trees().get(i));
    }
  }

  /** The roots of the controls inside a control: a file's button, the sliders of a player. */
  private static List<Integer> nestedRoots(DomNode host, Inspector inspector) {
    List<Integer> roots = new ArrayList<>();
    if (host.is("audio") || host.is("video") || typeOf(host).equals("file")) {
      JsonObject reply =
          inspector.trySend(
              "DOM.describeNode",
              Map.of("backendNodeId", host.backendId(), "depth", -1, "pierce", true));
      if (reply != null) {
        collectRoots(reply.getAsJsonObject("node"), roots);
      }
    }
    return roots;
  }

  private static void collectRoots(JsonObject node, List<Integer> roots) {
    String attributes = String.valueOf(node.get("attributes"));
    for (String relation : List.of("shadowRoots", "children")) {
      for (JsonElement next :
          node.has(relation) ? node.getAsJsonArray(relation) : new JsonArray()) {
        if (relation.equals("shadowRoots")
            && (attributes.contains("\"range\"") || attributes.contains("upload-button"))) {
          roots.add(next.getAsJsonObject().get("backendNodeId").getAsInt());
        }
        collectRoots(next.getAsJsonObject(), roots);
      }
    }
  }

  private void graft(DomNode host, List<Part> parts) {
    // The value in the markup is stale, and may be a secret that is shown as dots.
    if (host.is("textarea") || host.is("input")) {
      host.removeChildren(child -> child.is(DomNode.TEXT));
      host.attributes().remove("value");
    }
    if (parts.isEmpty()) {
      return;
    }
    Point origin = Objects.requireNonNull(host.bounds()).origin();
    int at =
        (int)
            host.children().stream()
                .takeWhile(child -> child.is("::before") || child.is("::marker"))
                .count();
    for (Part part : parts) {
      DomNode node = node(part, host, host.style(), origin);
      if (node.is("slot")) {
        wrapContent(host, node);
      } else {
        host.add(at++, node);
      }
    }
    host.attach(new InnerTree());
    if (host.style().is("display", "inline") && !host.is("img")) {
      host.setStyle(host.style().with("display", "inline-block"));
    }
  }

  /** Moves all but the summary of a {@code details} into the box of its ::details-content. */
  private static void wrapContent(DomNode details, DomNode slot) {
    DomNode summary =
        details.children().stream().filter(child -> child.is("summary")).findFirst().orElse(null);
    Predicate<DomNode> isContent =
        child -> !child.equals(summary) && !child.name().startsWith("::");
    List<DomNode> content = details.children().stream().filter(isContent).toList();
    details.removeChildren(isContent);
    content.forEach(slot::add);
    details.add(slot);
  }

  private DomNode node(Part part, DomNode host, Style around, Point origin) {
    DomNode node = new DomNode(part.name(), 0);
    if (node.is(DomNode.TEXT)) {
      setText(node, part.pieces(), origin);
      node.setStyle(around);
      HighlightReader.attach(node, part.marks(), origin);
      return node;
    }
    node.attributes().putAll(part.attributes());
    node.setStyle(
        Style.of(part.style().stream().map(reply.strings()::get).toList()).zoomed(part.zoom()));
    node.setBounds(rect(part.box(), origin));
    if (!part.corners().isEmpty() && Transforms.reshapes(node.style())) {
      List<Point> corners =
          part.corners().stream().map(xy -> origin.plus(new Point(xy.get(0), xy.get(1)))).toList();
      node.attach(new Quads(List.of(corners)));
    }
    part.children().forEach(child -> node.add(node(child, host, node.style(), origin)));
    BrowserParts.complete(node, part.states(), host, reply.scale());
    return node;
  }

  private static void setText(DomNode node, List<Piece> pieces, Point origin) {
    StringBuilder text = new StringBuilder();
    List<TextBox> boxes = new ArrayList<>();
    for (Piece piece : pieces) {
      boxes.add(new TextBox(rect(piece.box(), origin), text.length(), piece.text().length()));
      text.append(piece.text());
    }
    node.setText(text.toString(), boxes);
    node.setBounds(boxes.stream().map(TextBox::bounds).reduce(Rect.EMPTY, Rect::union));
  }

  private static Rect rect(List<Double> box, Point origin) {
    return new Rect(origin.x() + box.get(0), origin.y() + box.get(1), box.get(2), box.get(3));
  }

  private static String typeOf(DomNode input) {
    return input.attributes().getOrDefault("type", "").toLowerCase(Locale.ROOT);
  }
}
