package dev.domotion.internal.capture.read;

import dev.domotion.internal.capture.dom.ForeignPlace;
import dev.domotion.internal.capture.dom.SvgTree;
import org.jspecify.annotations.Nullable;
import dev.domotion.internal.support.geom.Matrix;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.InnerTree;
import dev.domotion.internal.capture.dom.Quads;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.TextBox;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Makes each {@code foreignObject} an ordinary box directly under its {@code svg}. It gets the
 * place that SVG gave it as a CSS transform, and leaves its effects to the drawing.
 */
final class ForeignObjects {
  private ForeignObjects() {}

  static void hoist(DomNode svg, SvgTree drawing, Rect viewport) {
    List<SvgTree> places = placesIn(drawing);
    if (places.isEmpty()) {
      return;
    }
    List<DomNode> objects = objectsIn(svg);
    svg.removeChildren(child -> true);
    // Chromium paints an SVG from a whole pixel, and reports its boxes as if it did not.
    Rect box = Objects.requireNonNull(svg.bounds());
    Point snap = box.snap().origin().minus(box.origin());
    for (SvgTree place : places) {
      Matrix toDocument =
          Matrix.translation(viewport.x(), viewport.y()).times(place.children().get(0).transform());
      DomNode object = take(objects, toDocument.apply(place.rect()));
      if (object != null) {
        object.subtree().forEach(node -> move(node, snap));
        place(object, place, Matrix.translation(snap.x(), snap.y()).times(toDocument));
        object.attach(new ForeignPlace(place));
        svg.add(object);
      }
    }
  }

  private static List<SvgTree> placesIn(SvgTree tree) {
    return tree.name().equals("foreignObject")
        ? List.of(tree)
        : tree.children().stream().flatMap(child -> placesIn(child).stream()).toList();
  }

  private static List<DomNode> objectsIn(DomNode parent) {
    List<DomNode> found = new ArrayList<>();
    for (DomNode child : parent.children()) {
      if (child.is("foreignObject")) {
        found.add(child);
      } else if (child.name().matches("g|a|svg|switch")) {
        found.addAll(objectsIn(child));
      }
    }
    return found;
  }

  /** The tree of a large document lacks what is out of sight, so the box tells which is meant. */
  private static @Nullable DomNode take(List<DomNode> objects, Rect box) {
    for (DomNode object : objects) {
      Rect bounds = object.bounds();
      if (bounds != null && !box.isEmpty() && bounds.outset(1).contains(box) && box.outset(1).contains(bounds)) {
        objects.remove(object);
        return object;
      }
    }
    return null;
  }

  private static void move(DomNode node, Point by) {
    Rect bounds = node.bounds();
    node.setBounds(bounds == null ? null : bounds.translate(by.x(), by.y()));
    node.setText(
        node.text(),
        node.textBoxes().stream()
            .map(
                box ->
                    new TextBox(box.bounds().translate(by.x(), by.y()), box.start(), box.length()))
            .toList());
  }

  private static void place(DomNode object, SvgTree place, Matrix toDocument) {
    boolean maskedBySvg = place.references().containsKey("mask-image");
    List<Point> corners = place.rect().corners().stream().map(toDocument::apply).toList();
    String transform =
        String.format(
            Locale.ROOT,
            "matrix(%.4f, %.4f, %.4f, %.4f, %.4f, %.4f)",
            toDocument.a(),
            toDocument.b(),
            toDocument.c(),
            toDocument.d(),
            corners.get(0).x(),
            corners.get(0).y());
    object.setStyle(
        object.style()
            .with("transform", transform)
            .with("transform-origin", "0px 0px")
            .with("display", "block")
            .with("opacity", "1")
            .with("filter", "none")
            .with("clip-path", "none")
            .with("mask-image", maskedBySvg ? "none" : object.style().get("mask-image"))
            .with("mix-blend-mode", "normal"));
    object.attach(new Quads(List.of(corners)));
  }
}
