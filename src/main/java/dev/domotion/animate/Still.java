package dev.domotion.animate;

import dev.domotion.image.Image;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.stream.Stream;

/**
 * The capture of a frame.
 *
 * @param place where it lies on the stage. A phone's zoom makes that another size than its own
 * @param warnings what went wrong on the way to it
 */
record Still(Shot shot, Rect place, List<String> warnings) {
  static Still atOrigin(Shot shot) {
    Rect region = shot.capture().region();
    return new Still(shot, new Rect(0, 0, region.width(), region.height()), List.of());
  }

  /** The size on the stage of one of the capture's pixels. */
  double zoom() {
    return place.width() / shot.capture().region().width();
  }

  /** From the coordinates of the capture to those of the stage. */
  Matrix toStage() {
    return Matrix.translation(place.x(), place.y()).times(Matrix.scaling(zoom(), zoom()));
  }

  /** The page's background, which fills the stage where the capture does not reach. */
  Color backdrop() {
    if (shot.readOrStandIn().isPresent()) {
      return Color.rgb(shot.screenshot().pixel(0, 0));
    }
    return shot.read().content().root().children().stream()
        .flatMap(
            html ->
                Stream.concat(
                    Stream.of(html), html.children().stream().filter(child -> child.is("body"))))
        .filter(DomNode::isElement)
        .map(node -> node.style().color("background-color"))
        .filter(Color::isOpaque)
        .findFirst()
        .orElse(Color.WHITE);
  }

  /** The colour that shows at a point of the stage. */
  Color colorAt(Point point) {
    Image screenshot = shot.screenshot();
    Point own = toStage().inverse().apply(point);
    int x = (int) Math.floor(own.x() * shot.capture().scale());
    int y = (int) Math.floor(own.y() * shot.capture().scale());
    boolean inside = x >= 0 && y >= 0 && x < screenshot.width() && y < screenshot.height();
    return inside ? Color.rgb(screenshot.pixel(x, y)) : backdrop();
  }
}
