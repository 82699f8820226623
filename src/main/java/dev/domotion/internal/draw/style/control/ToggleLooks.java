package dev.domotion.internal.draw.style.control;

import dev.domotion.internal.capture.dom.ControlState;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.style.control.Theme.Part;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/** The native look of checkboxes and radio buttons. */
final class ToggleLooks {
  private static final double CORNER = 2;

  private ToggleLooks() {}

  static Group checkbox(Rect box, ControlState state, Theme scheme, double zoom) {
    Theme theme = state.checked() ? scheme.contrasting(Part.BACKGROUND) : scheme;
    Rect square = square(box);
    double radius = CORNER * zoom;
    ShapeList sketch = ground(square, radius, theme, zoom);
    if (!state.checked() && !state.indeterminate()) {
      return sketch.frame(square, radius, theme.color(Part.BORDER), zoom).group();
    }
    sketch.fill(square, radius, theme.color(Part.ACCENT));
    Color mark = theme.color(Part.BACKGROUND);
    if (state.indeterminate()) {
      Rect dash =
          Rect.around(List.of(at(square, 2.5 / 13, 5.5 / 13), at(square, 10.5 / 13, 7.5 / 13)));
      return sketch.fill(dash, radius, mark).group();
    }
    double pen = square.height() * 0.16;
    return sketch
        .line(mark, pen, at(square, 0.2, 0.5), at(square, 0.4, 0.7), at(square, 0.8, 0.2))
        .group();
  }

  static Group radio(Rect box, ControlState state, Theme scheme, double zoom) {
    Theme theme = state.checked() ? scheme.contrasting(Part.BACKGROUND) : scheme;
    Rect square = square(box);
    double radius = square.width();
    Color ring = theme.color(state.checked() ? Part.ACCENT : Part.BORDER);
    ShapeList sketch = ground(square, radius, theme, zoom).frame(square, radius, ring, zoom);
    if (state.checked()) {
      sketch.fill(square.outset(-0.2 * square.width()), radius, ring);
    }
    return sketch.group();
  }

  private static ShapeList ground(Rect square, double radius, Theme theme, double zoom) {
    Rect ground = square.outset(-0.2 * zoom);
    return new ShapeList()
        .fill(ground, radius, theme.color(Part.UNDERLAY))
        .fill(ground, radius, theme.color(Part.BACKGROUND));
  }

  private static Rect square(Rect box) {
    double side = Math.min(box.width(), box.height());
    return new Rect(box.center().x() - side / 2, box.center().y() - side / 2, side, side);
  }

  private static Point at(Rect square, double across, double down) {
    return new Point(square.x() + across * square.width(), square.y() + down * square.height());
  }
}
