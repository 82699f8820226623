package dev.domotion.internal.draw.paint;

import java.util.List;
import dev.domotion.internal.support.svg.Numbers;
import dev.domotion.internal.support.geom.Matrix;
import java.util.Objects;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.svg.Element;
import java.util.Arrays;
import dev.domotion.internal.support.geom.Rect;

/**
 * A move that takes a run of text to where the screenshot has it.
 *
 * @param offset in pixels of the screenshot
 * @param area where the run lies, in CSS pixels of the SVG
 */
public record Nudge(Point offset, Rect area) {
  private static final String MARK = "data-nudge";

  /** A canvas whose content is moved. */
  Canvas on(Canvas canvas) {
    Matrix fromDevice = canvas.toDevice().inverse();
    Point shift = fromDevice.apply(offset).minus(fromDevice.apply(Point.ZERO));
    Element group =
        Element.of("g")
            .set(MARK, Numbers.list(area.x(), area.y(), area.width(), area.height()))
            .transform(Matrix.translation(shift.x(), shift.y()));
    canvas.add(group);
    return canvas.inside(group);
  }

  /** Where a drawing has text that was moved. */
  public static List<Rect> areasIn(Element drawing) {
    return drawing.subtree().stream()
        .map(element -> element.get(MARK))
        .filter(Objects::nonNull)
        .map(area -> Arrays.stream(area.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .map(area -> new Rect(area[0], area[1], area[2], area[3]))
        .toList();
  }

  /** Puts the text of a drawing back where the layout has it. */
  public static void undoIn(Element drawing) {
    drawing.subtree().stream()
        .filter(element -> element.get(MARK) != null)
        .forEach(group -> group.attributes().clear());
  }
}
