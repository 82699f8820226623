package dev.domotion.internal.draw.style.box;

import dev.domotion.internal.capture.dom.DocumentFacts;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ForcedColors;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.LineStyle;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Shape;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.style.Ancestry;
import dev.domotion.internal.draw.style.Borders;
import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.draw.style.Replaced;
import dev.domotion.internal.draw.style.table.TableGrid;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** Parses outlines and focus rings. */
final class Outlines {
  private static final double RING_WIDTH = 2;
  private static final double RING_RADIUS = 3;
  private static final double CONTROL_RADIUS = 2;
  private static final Color DARK_HALO = Color.rgb(0x101010);

  private Outlines() {}

  static List<Node> of(DomNode node, List<Rect> fragments) {
    Style style = node.style();
    if (!style.has("outline-style") || fragments.isEmpty()) {
      return List.of();
    }
    RoundRect shape = BoxModel.of(node, fragments.get(0)).borderShape();
    List<Rect> rects = fragments.stream().map(Rect::snap).toList();
    double offset = (int) style.number("outline-offset");
    if (style.is("outline-style", "auto")) {
      return focusRing(node, shape, withOverflow(node, fragments), offset);
    }
    Edge edge = Borders.edge(style, "outline");
    if (!edge.isVisible()) {
      return List.of();
    }
    if (!rects.stream().allMatch(shape.rect()::contains)) {
      return aroundSeveral(shape, rects, offset, edge.drawn());
    }
    Insets inner = offsets(shape.rect(), offset);
    Insets outer = inner.plus(Insets.all(-edge.width()));
    return List.of(Border.of(shape.inset(outer), shape.inset(inner), Collections.nCopies(4, edge)));
  }

  /** A negative offset shrinks a box to nothing at most. */
  private static Insets offsets(Rect rect, double offset) {
    return Side.insets(
        side ->
            Math.min(
                -offset, Math.floor((side.isHorizontal() ? rect.height() : rect.width()) / 2)));
  }

  private static List<Contour> contours(List<Rect> rects, double offset, double outset) {
    return Contour.around(
        rects.stream().map(rect -> rect.inset(offsets(rect, offset)).outset(outset)).toList());
  }

  private static List<Node> aroundSeveral(
      RoundRect shape, List<Rect> rects, double offset, Edge edge) {
    double width = edge.width();
    List<Node> nodes = new ArrayList<>();
    for (Contour outer : contours(rects, offset, width)) {
      if (edge.style() == LineStyle.SOLID || edge.style() == LineStyle.DOUBLE) {
        double line = edge.style() == LineStyle.SOLID ? width : Math.rint(width / 3);
        for (double depth : new TreeSet<>(List.of(line / 2, width - line / 2))) {
          RoundRect convex = shape.inset(Insets.all(depth - width - offset));
          RoundRect concave = shape.inset(Insets.all(-depth - offset));
          nodes.add(new Shape(outer.shrunk(depth).rounded(convex, concave), edge.color(), line));
        }
      } else {
        outer.forEachSide(width, (side, strip) -> nodes.add(Border.line(strip, side, edge)));
      }
    }
    return nodes;
  }

  /**
   * The boxes of an element and of what sticks out of it, all of which a focus ring goes around.
   */
  private static List<Rect> withOverflow(DomNode node, List<Rect> fragments) {
    List<Rect> rects = new ArrayList<>(fragments);
    Rect all = fragments.stream().reduce(Rect.EMPTY, Rect::union);
    Rect bounds = node.bounds();
    // Bounds are taken after transforms, so they only compare with the boxes when nothing is
    // scaled.
    if (bounds != null && Math.abs(bounds.width() - all.width()) < 0.1) {
      collectBoxes(node, all.origin().minus(bounds.origin()), rects);
    }
    return rects.stream().map(Rect::snap).filter(rect -> !rect.isEmpty()).toList();
  }

  private static void collectBoxes(DomNode parent, Point shift, List<Rect> rects) {
    if (!parent.style().is("overflow-x", "visible") || Replaced.is(parent)) {
      return;
    }
    for (DomNode child : TableGrid.parts(parent)) {
      Rect bounds = child.bounds();
      if (bounds != null && !Positions.isAbsolute(child.style()) && !child.is("::marker")) {
        if (!child.style().is("display", "inline") || Replaced.is(child)) {
          rects.add(bounds.translate(shift.x(), shift.y()));
        }
        collectBoxes(child, shift, rects);
      }
    }
  }

  /** A ring in the outline's colour, on a halo that keeps it visible on any background. */
  private static List<Node> focusRing(
      DomNode node, RoundRect shape, List<Rect> rects, double offset) {
    Style style = node.style();
    boolean bordered = Side.ALL.stream().allMatch(side -> Borders.side(node, side).width() >= 1);
    double at = bordered ? offset - 1 : offset;
    boolean dark = isDark(node) && ForcedColors.around(node) == null;
    RoundRect radii = ringRadii(node, shape, offset);

    List<Node> nodes = new ArrayList<>();
    for (Outline halo : ringPaths(contours(rects, at + 1, 0), radii)) {
      nodes.add(new Shape(halo, dark ? DARK_HALO : Color.WHITE, RING_WIDTH));
    }
    for (Outline ring : ringPaths(contours(rects, at, 0), radii)) {
      nodes.add(new Shape(ring, style.color("outline-color"), RING_WIDTH));
    }
    return nodes;
  }

  private static List<Outline> ringPaths(List<Contour> contours, RoundRect radii) {
    Point radius = radii.radii().get(0);
    boolean even = radius.x() == radius.y() && radii.radii().stream().allMatch(radius::equals);
    boolean oneBox = contours.size() == 1 && contours.get(0).isRectangle();
    return contours.stream()
        .map(each -> even && !oneBox ? each.softened(radius.x()) : each.rounded(radii, radii))
        .toList();
  }

  private static RoundRect ringRadii(DomNode node, RoundRect shape, double offset) {
    if (!shape.isRounded()) {
      boolean themed = node.style().has("appearance") && !node.is("select");
      return RoundRect.of(shape.rect(), themed ? CONTROL_RADIUS : RING_RADIUS);
    }
    List<Point> radii =
        shape.inset(Insets.all(-offset)).radii().stream()
            .map(r -> new Point(Math.max(RING_RADIUS, r.x()), Math.max(RING_RADIUS, r.y())))
            .toList();
    return RoundRect.of(shape.rect(), radii);
  }

  private static boolean isDark(DomNode node) {
    String schemes = node.style().get("color-scheme");
    if (!schemes.contains("dark") || !schemes.contains("light")) {
      return schemes.contains("dark");
    }
    return Ancestry.document(node).map(DocumentFacts::dark).orElse(false);
  }
}
