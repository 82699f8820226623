package dev.domotion.internal.capture.read;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Quads;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.Transforms;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Asks for the exact corners of the few nodes that a bounding box does not describe. */
final class QuadReader {
  // Within this of a diagonal, a bounding box no longer tells a width from a height.
  private static final double DIAGONAL = 0.15;

  private static final String CLIENT_RECTS = Texts.resource(QuadReader.class, "client-rects.js");

  private final Inspector inspector;
  private final Map<DomNode, Inspector.Handle> split = new LinkedHashMap<>();
  private final Set<DomNode> diagonal = new HashSet<>();
  private final Set<DomNode> inColumns = new HashSet<>();

  private QuadReader(Inspector inspector) {
    this.inspector = inspector;
  }

  static void read(List<DomNode> inTreeOrder, Set<DomNode> inSight, Inspector inspector) {
    QuadReader reader = new QuadReader(inspector);
    Set<DomNode> inSvg = new HashSet<>();
    for (DomNode node : inTreeOrder) {
      DomNode parent = node.parent();
      if (parent != null && (inSvg.contains(parent) || parent.is("svg"))) {
        inSvg.add(node);
      } else if (parent != null && inSight.contains(node)) {
        reader.visit(node, parent);
      }
    }
    if (!reader.split.isEmpty()) {
      reader.readSplit();
    }
  }

  private void visit(DomNode node, DomNode parent) {
    if (diagonal.contains(parent)) {
      diagonal.add(node);
    }
    if (inColumns.contains(parent) || hasColumns(parent.style())) {
      inColumns.add(node);
    }
    Rect bounds = node.bounds();
    if (bounds == null || node.backendId() == 0) {
      return;
    }
    if (diagonal.contains(node) || (node.isElement() && Transforms.reshapes(node.style()))) {
      readTurned(node, bounds);
    } else if (maybeSplit(node, bounds)) {
      Inspector.Handle handle =
          node.name().startsWith("::") ? null : inspector.objectOf(node.backendId());
      if (handle != null) {
        split.put(node, handle);
      }
    }
  }

  private boolean maybeSplit(DomNode node, Rect bounds) {
    Style style = node.style();
    if (inColumns.contains(node)) {
      // The snapshot puts every line of a block into the block's first column.
      return node.is(DomNode.TEXT) || paintsBox(style);
    }
    if (!node.isElement()
        || !style.is("display", "inline")
        || node.children().isEmpty()
        || !paintsBox(style)) {
      return false;
    }
    Insets edges = style.sides("border-", "-width").plus(style.sides("padding-", ""));
    return bounds.height() >= 1.6 * style.number("font-size") + edges.top() + edges.bottom();
  }

  // The protocol's quads of an inline box are those of its content, so a script measures these.
  private void readSplit() {
    Iterator<JsonElement> measured =
        inspector.call(CLIENT_RECTS, split.values().toArray()).getAsJsonArray().iterator();
    for (DomNode node : split.keySet()) {
      List<JsonElement> rects = Gsons.stream(measured.next().getAsJsonArray()).toList();
      if (!rects.isEmpty()) {
        node.attach(new Quads(rects.stream().map(rect -> Snapshot.rect(rect).corners()).toList()));
      }
    }
  }

  private static boolean hasColumns(Style style) {
    return style.number("column-count") > 1 || style.number("column-width") > 0;
  }

  private static boolean paintsBox(Style style) {
    return !style.is("background-color", "rgba(0, 0, 0, 0)")
        || style.has("background-image")
        || style.has("box-shadow")
        || style.has("outline-style")
        || !style.sides("border-", "-width").isZero();
  }

  private static boolean isDiagonal(List<Point> quad) {
    Point across = quad.get(1).minus(quad.get(0));
    Point down = quad.get(3).minus(quad.get(0));
    double straight = Math.abs(across.x() * down.y());
    double crossed = Math.abs(across.y() * down.x());
    return Math.abs(straight - crossed) < DIAGONAL * (straight + crossed);
  }

  private void readTurned(DomNode node, Rect bounds) {
    JsonObject reply =
        inspector.trySend("DOM.getContentQuads", Map.of("backendNodeId", node.backendId()));
    List<List<Point>> pieces = new ArrayList<>();
    for (JsonElement quad : reply == null ? new JsonArray() : reply.getAsJsonArray("quads")) {
      JsonArray xy = quad.getAsJsonArray();
      pieces.add(
          IntStream.range(0, 4)
              .mapToObj(
                  i -> new Point(xy.get(2 * i).getAsDouble(), xy.get(2 * i + 1).getAsDouble()))
              .toList());
    }
    if (pieces.isEmpty()) {
      return;
    }
    if (isDiagonal(pieces.get(0))) {
      diagonal.add(node);
    }
    // Quads are relative to the top frame's visual viewport. Their hull is the node's bounds.
    Rect hull = Rect.around(pieces.stream().flatMap(List::stream).toList());
    Point shift = bounds.center().minus(hull.center());
    // Bounds are rounded out to the layout grid, so a smaller difference in size is not a scale.
    boolean scaled =
        Math.abs(bounds.width() - hull.width()) + Math.abs(bounds.height() - hull.height()) > 0.1;
    Matrix toDocument =
        scaled
            ? Matrix.translation(shift.x(), shift.y())
                .times(
                    Matrix.scaling(
                            ratio(bounds.width(), hull.width()),
                            ratio(bounds.height(), hull.height()))
                        .about(hull.center()))
            : Matrix.translation(Math.rint(shift.x() * 16) / 16, Math.rint(shift.y() * 16) / 16);
    node.attach(
        new Quads(
            pieces.stream().map(quad -> quad.stream().map(toDocument::apply).toList()).toList()));
  }

  private static double ratio(double wanted, double given) {
    return given > 0 ? wanted / given : 1;
  }
}
