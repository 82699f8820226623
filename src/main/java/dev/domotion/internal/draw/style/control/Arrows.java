package dev.domotion.internal.draw.style.control;

import dev.domotion.internal.draw.scene.Crisp;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;

/** The arrow buttons of Chromium's scrollbars, which number fields have too. */
final class Arrows {
  private Arrows() {}

  static Color ground(boolean dark) {
    return Color.rgb(dark ? 0x2c2c2c : 0xfcfcfc);
  }

  static Color ink(boolean dark) {
    return Color.rgb(dark ? 0x9f9f9f : 0x8b8b8b);
  }

  /** The two buttons of a number field. */
  static Node spinner(Rect box, Theme theme) {
    Color ground = theme.forced() ? theme.color(Theme.Part.BUTTON) : ground(theme.dark());
    Color ink = theme.forced() ? theme.color(Theme.Part.BUTTON_BORDER) : ink(theme.dark());
    Rect upper = new Rect(box.x(), box.y(), box.width(), Math.floor(box.height() / 2));
    Rect lower = upper.translate(0, upper.height());
    double width = Math.min(9, upper.height() % 2 == 0 ? upper.height() - 1 : upper.height());
    ShapeList buttons = new ShapeList().fill(upper.union(lower), 0, ground);
    if (theme.forced()) {
      buttons.frame(upper, 0, ink, 1).frame(lower.inset(new Insets(-1, 0, 0, 0)), 0, ink, 1);
    }
    return buttons.add(arrow(upper, width, true, ink)).add(arrow(lower, width, false, ink)).group();
  }

  /** A stepped triangle in the middle of a button. */
  static Node arrow(Rect button, double width, boolean up, Color ink) {
    double rows = Math.ceil(width / 2);
    double square = button.y() + Math.floor((button.height() - width) / 2);
    double gap = Math.floor(width / 4);
    double top = square + (up ? gap : width - rows - gap);
    double middle = button.x() + Math.floor((button.width() - width) / 2) + width / 2;
    double base = up ? top + rows : top;
    // An even arrow ends in two pixels, not in one.
    double blunt = width % 2 == 0 ? 0.5 : 0;
    double reach = width / 2 + blunt;
    ShapeList triangle =
        new ShapeList()
            .fill(
                ink,
                new Point(middle - reach, base),
                new Point(middle + reach, base),
                new Point(middle, up ? top - blunt : top + rows + blunt));
    return new Crisp(triangle.group());
  }
}
