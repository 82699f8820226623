package dev.domotion.internal.draw.layout;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Quads;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.Transforms;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Recovers each box as it was before transforms. Chromium reports only bounding boxes after them.
 */
final class Geometry {
  private final Map<DomNode, Place> places = new HashMap<>();

  /**
   * Where a node is.
   *
   * @param fromDocument maps the document to the coordinates of the node and its content
   * @param transform maps those coordinates to its parent's, as they are painted
   * @param box its border box in its own coordinates, if it has one
   */
  private record Place(Matrix fromDocument, Matrix transform, @Nullable Rect box) {}

  /** Places the nodes of one document, given how that is moved into the scene. */
  Geometry(DomNode document, Matrix fromDocument) {
    Place root = new Place(fromDocument, Matrix.IDENTITY, null);
    Deque<DomNode> pending = new ArrayDeque<>(document.children());
    while (!pending.isEmpty()) {
      DomNode node = pending.pop();
      Place outer = BoxKinds.isInTopLayer(node) ? root : places.getOrDefault(node.parent(), root);
      Place place = node.is(DomNode.DOCUMENT) ? null : place(node, outer.fromDocument());
      if (place != null) {
        places.put(node, place);
        pending.addAll(node.children());
      }
    }
  }

  /** Whether a node may show: not when it is flattened to a line or shows its hidden back. */
  boolean isPlaced(DomNode node) {
    return places.containsKey(node);
  }

  @Nullable Rect boxOf(DomNode node) {
    Place place = places.get(node);
    return place == null ? null : place.box();
  }

  Matrix transformOf(DomNode node) {
    Place place = places.get(node);
    return place == null ? Matrix.IDENTITY : place.transform();
  }

  /** An upright rectangle of the document, in a node's coordinates. */
  Rect localize(DomNode node, Rect inDocument) {
    Place place = places.get(node);
    return place == null ? inDocument : place.fromDocument().apply(inDocument);
  }

  /** The border boxes of a node's pieces on each line or in each column. */
  List<Rect> fragmentsOf(DomNode node) {
    Place place = places.get(node);
    Rect box = boxOf(node);
    Quads quads = node.detail(Quads.class);
    if (place == null || box == null) {
      return List.of();
    }
    return quads == null || quads.pieces().size() == 1
        ? List.of(box)
        : quads.pieces().stream().map(quad -> unturn(quad, place.fromDocument())).toList();
  }

  /** The box of the text box at some index of a text node. */
  Rect textBoxOf(DomNode text, int index) {
    Matrix fromDocument = Objects.requireNonNull(places.get(text)).fromDocument();
    Quads quads = text.detail(Quads.class);
    return quads != null && quads.pieces().size() == text.textBoxes().size()
        ? unturn(quads.pieces().get(index), fromDocument)
        : unbound(text.textBoxes().get(index).bounds(), fromDocument, text.style());
  }

  private static @Nullable Place place(DomNode node, Matrix outer) {
    Rect bounds = node.bounds();
    if (bounds == null) {
      return new Place(outer, Matrix.IDENTITY, null);
    }
    Quads quads = node.detail(Quads.class);
    Style style = node.style();
    boolean transformed = node.isElement() && Transforms.any(style) && !BoxKinds.isInlineBox(node);
    if (transformed && Transforms.reshapes(style) && quads != null) {
      return reshaped(node, quads.pieces().get(0), outer);
    }
    Rect box =
        quads != null && quads.pieces().size() == 1
            ? unturn(quads.pieces().get(0), outer)
            : unbound(bounds, outer, style);
    boolean onWholePixel = BoxKinds.startsOnWholePixel(node);
    if (!transformed && !onWholePixel) {
      return new Place(outer, Matrix.IDENTITY, box);
    }
    if (Transforms.reshapes(style) && bounds.isEmpty()) {
      return null;
    }
    // A move by whole pixels is already in the box. A box is snapped before the rest of the move.
    Point shift = Transforms.shift(style, box.width(), box.height());
    Matrix rest =
        Matrix.translation(shift.x() - Math.rint(shift.x()), shift.y() - Math.rint(shift.y()));
    Point laidOut = box.origin().minus(shift);
    Point nudge = onWholePixel ? nearestWhole(laidOut).minus(laidOut) : Point.ZERO;
    Matrix inward = Matrix.translation(nudge.x(), nudge.y()).times(rest.inverse());
    return new Place(inward.times(outer), rest, onLayoutGrid(inward.apply(box)));
  }

  private static @Nullable Place reshaped(DomNode node, List<Point> quad, Matrix outer) {
    Style style = node.style();
    Point corner = outer.apply(quad.get(0));
    Point across = outer.apply(quad.get(1)).minus(corner);
    Point down = outer.apply(quad.get(3)).minus(corner);
    Point size = layoutSize(style, across, down);
    if (size.x() <= 0 || size.y() <= 0) {
      return new Place(
          outer, Matrix.IDENTITY, new Rect(corner.x(), corner.y(), size.x(), size.y()));
    }
    Matrix fromCorner =
        new Matrix(
            tidy(across.x() / size.x()),
            tidy(across.y() / size.x()),
            tidy(down.x() / size.y()),
            tidy(down.y() / size.y()),
            corner.x(),
            corner.y());
    if (!fromCorner.isInvertible() || hidesItsBack(node, fromCorner, outer)) {
      return null;
    }
    // Chromium paints such a box from the whole pixel nearest its place in the layout, on each axis
    // that the transform does more than move.
    Point origin = Transforms.origin(style);
    Point laidOut =
        fromCorner.apply(origin).minus(origin).minus(Transforms.shift(style, size.x(), size.y()));
    boolean keepsFraction = fromCorner.isUpright() && !BoxKinds.startsOnWholePixel(node);
    Point whole =
        new Point(
            keepsFraction && fromCorner.a() == 1
                ? onLayoutGrid(laidOut.x())
                : nearestWhole(laidOut).x(),
            keepsFraction && fromCorner.d() == 1
                ? onLayoutGrid(laidOut.y())
                : nearestWhole(laidOut).y());
    Matrix exact = fromCorner.times(Matrix.translation(-whole.x(), -whole.y()));
    Point nudge = style.has("offset-path") ? Point.ZERO : whole.minus(laidOut);
    return new Place(
        exact.inverse().times(outer),
        Matrix.translation(nudge.x(), nudge.y()).times(exact),
        new Rect(whole.x(), whole.y(), size.x(), size.y()));
  }

  private static Point nearestWhole(Point point) {
    return new Point(Math.floor(point.x() + 0.501), Math.floor(point.y() + 0.501));
  }

  // Quads are single-precision, and an upright box must stay exactly upright.
  private static double tidy(double entry) {
    return Math.rint(entry * 20_000) / 20_000;
  }

  private static boolean hidesItsBack(DomNode node, Matrix own, Matrix outer) {
    DomNode parent = node.parent();
    boolean inSpace = parent != null && parent.style().is("transform-style", "preserve-3d");
    boolean turned =
        inSpace
            || node.style().get("transform").startsWith("matrix3d")
            || node.style().has("rotate");
    return node.style().is("backface-visibility", "hidden")
        && turned
        && own.determinant() * (inSpace ? outer.determinant() : 1) < 0;
  }

  private static Point layoutSize(Style style, Point across, Point down) {
    if (!style.get("width").endsWith("px") || !style.get("height").endsWith("px")) {
      return new Point(across.length(), down.length());
    }
    Insets edges =
        style.is("box-sizing", "border-box")
            ? Insets.ZERO
            : style.sides("border-", "-width").plus(style.sides("padding-", ""));
    return new Point(
        onLayoutGrid(style.number("width") + edges.left() + edges.right()),
        onLayoutGrid(style.number("height") + edges.top() + edges.bottom()));
  }

  private static Rect unturn(List<Point> quad, Matrix fromDocument) {
    return onLayoutGrid(Rect.around(quad.stream().map(fromDocument::apply).toList()));
  }

  /** The upright local rectangle whose transformed bounding box is {@code bounds}. */
  private static Rect unbound(Rect bounds, Matrix fromDocument, Style style) {
    if (fromDocument.isUpright()) {
      return onLayoutGrid(fromDocument.apply(bounds));
    }
    Matrix m = fromDocument.inverse();
    double a = Math.abs(m.a());
    double b = Math.abs(m.b());
    double c = Math.abs(m.c());
    double d = Math.abs(m.d());
    double determinant = a * d - b * c;
    // On a diagonal only the sum of the sides is known. That leaves generated text, a line high.
    double height =
        Math.abs(determinant) < 0.05 * (a * d + b * c)
            ? Math.rint(1.15 * style.number("font-size"))
            : (a * bounds.height() - b * bounds.width()) / determinant;
    double width = a > b ? (bounds.width() - c * height) / a : (bounds.height() - d * height) / b;
    Point center = fromDocument.apply(bounds.center());
    return onLayoutGrid(new Rect(center.x() - width / 2, center.y() - height / 2, width, height));
  }

  // Layout works in sixty-fourths of a pixel; anything finer is noise that could tip a rounding.
  private static double onLayoutGrid(double length) {
    return Math.rint(length * 64) / 64;
  }

  private static Rect onLayoutGrid(Rect rect) {
    return new Rect(
        onLayoutGrid(rect.x()),
        onLayoutGrid(rect.y()),
        onLayoutGrid(rect.width()),
        onLayoutGrid(rect.height()));
  }
}
