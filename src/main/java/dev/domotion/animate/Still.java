package dev.domotion.animate;

import dev.domotion.image.Image;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.stream.Stream;

/** The capture of a frame, its place on the stage, and what went wrong on the way to it. */
record Still(Shot shot, Rect place, List<String> warnings) {
  static Still atOrigin(Shot shot) {
    Rect region = shot.capture().region();
    return new Still(shot, new Rect(0, 0, region.width(), region.height()), List.of());
  }

  /** The page's background, which fills the stage where the capture does not reach. */
  Color backdrop() {
    if (shot.standIn().isPresent()) {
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
    int x = (int) Math.floor((point.x() - place.x()) * shot.capture().scale());
    int y = (int) Math.floor((point.y() - place.y()) * shot.capture().scale());
    boolean inside = x >= 0 && y >= 0 && x < screenshot.width() && y < screenshot.height();
    return inside ? Color.rgb(screenshot.pixel(x, y)) : backdrop();
  }
}
