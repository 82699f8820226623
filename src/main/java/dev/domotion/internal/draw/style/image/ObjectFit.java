package dev.domotion.internal.draw.style.image;

import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/** Sizes and places replaced content in its box (CSS Images 3, "Sizing Objects"). */
public final class ObjectFit {
  private static final double LAYOUT_UNIT = 1 / 64.0;

  private ObjectFit() {}

  /**
   * Where content of a natural size goes.
   *
   * @param natural its width and height, each zero when it has none
   * @param ratio its width to its height, or zero when it has none
   */
  public static Rect place(Style style, Rect box, Point natural, double ratio) {
    Point whole = new Point(box.width(), box.height());
    Point contained = ratio > 0 ? fitted(whole, ratio, false) : whole;
    Point own = natural.x() > 0 && natural.y() > 0 ? natural : contained;
    Point size =
        switch (style.get("object-fit")) {
          case "contain" -> contained;
          case "cover" -> ratio > 0 ? fitted(whole, ratio, true) : whole;
          case "none" -> own;
          case "scale-down" -> own.x() < contained.x() ? own : contained;
          default -> whole;
        };
    List<Value> position = style.components("object-position");
    Point room = whole.minus(size);
    return new Rect(
        box.x() + offset(position, 0, room.x()),
        box.y() + offset(position, 1, room.y()),
        size.x(),
        size.y());
  }

  private static Point fitted(Point box, double ratio, boolean cover) {
    return (box.x() / box.y() > ratio) == cover
        ? new Point(box.x(), laidOut(box.x() / ratio))
        : new Point(laidOut(box.y() * ratio), box.y());
  }

  private static double offset(List<Value> position, int axis, double room) {
    return position.size() == 2 ? Lengths.resolve(position.get(axis), room) : room / 2;
  }

  private static double laidOut(double length) {
    return Math.floor(length / LAYOUT_UNIT + 1e-6) * LAYOUT_UNIT;
  }
}
