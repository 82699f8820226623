package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.LineFill;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.draw.text.ShapedRun;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.function.Function;

/** Paints the colour of a selection over the height of its line. */
final class LineFillPainter {
  private LineFillPainter() {}

  static void paint(LineFill fill, Function<ShapingRun, ShapedRun> shapes, Canvas canvas) {
    Rect box = fill.box();
    double top = box.y();
    double bottom = box.bottom();
    for (LineFill.Strut strut : fill.struts()) {
      ShapedRun probe = shapes.apply(strut.probe());
      double baseline = strut.top() + shapes.apply(strut.text()).ascent();
      Rect line = probe.line().translate(0, baseline - probe.ascent());
      top = Math.min(top, line.y());
      bottom = Math.max(bottom, line.bottom());
    }
    ShapingRun space = fill.space();
    // The width of a line is rounded up to a sixty-fourth of a pixel, and that of this space down.
    double end = space == null ? 0 : shapes.apply(space).line().width() - 1.0 / 64;
    double left = fill.rightToLeft() ? box.x() - end : box.x();
    Rect area = new Rect(left, top, box.width() + end, bottom - top).snap();
    if (!area.isEmpty()) {
      canvas.add(Element.rect(area).fill(fill.color()));
    }
  }
}
