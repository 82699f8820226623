package dev.domotion.internal.draw.style.control;

import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Shape;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;

/** Collects the plain shapes that a native control is made of. */
public final class ShapeList {

  private final List<Node> nodes = new ArrayList<>();

  ShapeList fill(Rect rect, double radius, Color color) {
    return add(Shape.filled(RoundRect.of(rect, radius).outline(), color), color);
  }

  ShapeList fill(Color color, Point... corners) {
    return add(Shape.filled(Outline.polygon(List.of(corners)), color), color);
  }

  /** Strokes a frame whose outer edge is the rectangle. */
  public ShapeList frame(Rect rect, double radius, Color color, double width) {
    Outline middle = RoundRect.of(rect.outset(-width / 2), radius).outline();
    return add(new Shape(middle, color, width), color);
  }

  /** Strokes an open line through some points. */
  ShapeList line(Color color, double width, Point first, Point... rest) {
    Outline.Builder path = Outline.builder().moveTo(first.x(), first.y());
    for (Point point : rest) {
      path.lineTo(point.x(), point.y());
    }
    return add(new Shape(path.build(), color, width), color);
  }

  ShapeList add(Node node) {
    nodes.add(node);
    return this;
  }

  public Group group() {
    return Group.of(nodes);
  }

  private ShapeList add(Shape shape, Color color) {
    return color.isVisible() ? add(shape) : this;
  }
}
