package dev.domotion.internal.verdict.drift;

import dev.domotion.image.Image;
import dev.domotion.internal.draw.paint.Nudge;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.verdict.facts.Facts;
import java.util.List;

/**
 * A page as one environment drew it.
 *
 * @param drawing its SVG, patches included
 */
public record Rendition(Image screenshot, Element drawing, Facts facts) {
  private static final String PATCH = "data-raster";

  /** A copy of the drawing without what it took from the screenshot: patches and nudges. */
  Element vectors() {
    Element copy = drawing.copy();
    copy.children().removeIf(child -> child.get(PATCH) != null);
    Nudge.undoIn(copy);
    return copy;
  }

  /** Where its patches lie, in CSS pixels. */
  List<Rect> patches() {
    return drawing.children().stream()
        .filter(child -> child.get(PATCH) != null)
        .map(
            patch ->
                new Rect(
                    number(patch, "x"),
                    number(patch, "y"),
                    number(patch, "width"),
                    number(patch, "height")))
        .toList();
  }

  static double number(Element element, String attribute) {
    return Double.parseDouble(element.attributes().getOrDefault(attribute, "0"));
  }
}
