package dev.domotion.internal.capture.read;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ForeignPlace;
import dev.domotion.internal.capture.dom.Quads;
import dev.domotion.internal.capture.dom.SvgTree;
import dev.domotion.internal.capture.dom.TextBox;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes each {@code foreignObject} an ordinary box directly under its {@code svg}. It gets the
 * place that SVG gave it as a CSS transform.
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
        place(object, place.rect(), Matrix.translation(snap.x(), snap.y()).times(toDocument));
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
      if (bounds != null
          && !box.isEmpty()
          && bounds.outset(1).contains(box)
          && box.outset(1).contains(bounds)) {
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

  private static void place(DomNode object, Rect box, Matrix toDocument) {

    List<Point> corners = box.corners().stream().map(toDocument::apply).toList();
    String transform =
        String.format(
            Locale.ROOT,
            "matrix(%.4f, %s, %s, %.4f, %.4f, %.4f)",
            toDocument.a(),
            Numbers.format(toDocument.b()),
            Numbers.format(toDocument.c()),
            toDocument.d(),
            corners.get(0).x(),
            corners.get(0).y());
    object.setStyle(
        object
            .style()
            .with("transform", transform)
            .with("transform-origin", "0px 0px")
            .with("display", "block"));
    object.attach(new Quads(List.of(corners)));
  }
}
