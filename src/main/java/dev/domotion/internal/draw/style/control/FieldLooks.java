package dev.domotion.internal.draw.style.control;

import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Crisp;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.draw.style.control.Theme.Part;
import dev.domotion.internal.draw.style.text.Fonts;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;

/** The native look of buttons, text fields and drop-down lists. */
final class FieldLooks {
  private static final double CORNER = 2;
  private static final double ARROW_ROOM = 15;
  private static final double ARROW_WIDTH = 8;

  private FieldLooks() {}

  static Group button(Rect box, Theme theme, double zoom) {
    if (box.width() < 5 || box.height() < 5) {
      return new ShapeList().fill(box, 0, theme.color(Part.BUTTON)).group();
    }
    return plate(box, theme, Part.BUTTON, Part.BUTTON_BORDER, zoom);
  }

  static Node textField(Rect box, Theme theme, double zoom) {
    return new Crisp(plate(box, theme, Part.BACKGROUND, Part.BORDER, zoom));
  }

  /** The chevron of a drop-down list, which CSS borders and backgrounds do not take away. */
  static Node chevron(BoxModel box, Style style, double zoom) {
    Matrix axes = Fonts.isVertical(style) ? Matrix.SWAP_AXES : Matrix.IDENTITY;
    Rect border = axes.apply(box.border().snap());
    Rect inside = axes.apply(box.border().snap().inset(box.widths()));
    double room = ARROW_ROOM * zoom;
    double size = ARROW_WIDTH * zoom;
    double width = Math.floor(size);
    double height = Math.floor(width / 2);
    double left =
        Math.floor(
            style.is("direction", "rtl")
                ? inside.x() + (room - size) / 2
                : inside.right() - (room + size) / 2);
    double top = border.y() + Math.floor(border.height() / 2) - Math.floor(height / 2);
    boolean flipped = style.get("writing-mode").endsWith("-rl");
    double base = flipped ? top + height : top;
    Point tip = axes.apply(new Point(left + height, flipped ? top : top + height));
    Point first = axes.apply(new Point(left, base));
    return new ShapeList()
        .line(style.color("color"), 2, first, tip, axes.apply(new Point(left + width, base)))
        .group();
  }

  private static Group plate(Rect box, Theme theme, Part ground, Part border, double zoom) {
    double line = Math.max(1, Math.floor(zoom));
    double radius = Math.max(1, Math.floor(CORNER * zoom));
    Rect middle = box.outset(-line / 2);
    return new ShapeList()
        .fill(middle, radius, theme.color(Part.UNDERLAY))
        .fill(middle, radius, theme.color(ground))
        .frame(box, radius, theme.color(border), line)
        .group();
  }
}
