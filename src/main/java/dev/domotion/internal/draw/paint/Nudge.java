package dev.domotion.internal.draw.paint;

import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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

  /** Where two drawings have text that was not moved alike. */
  public static List<Rect> differences(Element one, Element other) {
    List<Map<String, String>> first = groupsIn(one).map(Element::attributes).toList();
    List<Map<String, String>> second = groupsIn(other).map(Element::attributes).toList();
    return Stream.concat(first.stream(), second.stream())
        .filter(group -> !first.contains(group) || !second.contains(group))
        .map(group -> group.getOrDefault(MARK, "").split(" ", 4))
        .map(area -> Arrays.stream(area).mapToDouble(Double::parseDouble).toArray())
        .map(area -> new Rect(area[0], area[1], area[2], area[3]))
        .toList();
  }

  /** Puts the text of a drawing back where the layout has it. */
  public static void undoIn(Element drawing) {
    groupsIn(drawing).forEach(group -> group.attributes().clear());
  }

  private static Stream<Element> groupsIn(Element drawing) {
    return drawing.subtree().stream().filter(element -> element.get(MARK) != null);
  }
}
