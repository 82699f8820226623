package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Filter;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import java.util.List;

/** Paints CSS filters with the primitives that Filter Effects 1 gives as their equivalents. */
final class FilterPainter {
  private static final double[][] SEPIA = {
    {0.393, 0.769, 0.189}, {0.349, 0.686, 0.168}, {0.272, 0.534, 0.131}
  };

  private FilterPainter() {}

  static void paint(Effect.Filtered filtered, Canvas canvas) {
    Rect needed = canvas.visible().outset(filtered.reach());
    Element group = Element.of("g");
    canvas.inside(group).showing(needed).draw(filtered.content());
    if (!group.children().isEmpty()) {
      Rect region = filtered.bounds().intersect(needed).outset(1).enclosing();
      canvas.add(group.set("filter", define(filtered.filters(), region, canvas)));
    }
  }

  /** The value of a {@code filter} attribute that turns an element white and keeps its alpha. */
  static String whitening(Canvas canvas) {
    return canvas.defs().url(Element.of("filter").add(primitive(new Filter.Levels(0, 1))));
  }

  private static String define(List<Filter> filters, Rect region, Canvas canvas) {
    Element definition =
        Element.of("filter")
            .set("filterUnits", "userSpaceOnUse")
            .at(region)
            .set("color-interpolation-filters", "sRGB");
    for (Filter filter : filters) {
      if (filter instanceof Filter.DropShadow shadow) {
        addDropShadow(shadow, definition);
      } else {
        definition.add(primitive(filter));
      }
    }
    return canvas.defs().url(definition);
  }

  /** Spelled out, since older librsvg drops an element whose filter has {@code feDropShadow}. */
  private static void addDropShadow(Filter.DropShadow shadow, Element definition) {
    List<Element> before = definition.children();
    String input = before.isEmpty() ? "SourceGraphic" : "input";
    if (!before.isEmpty()) {
      before.get(before.size() - 1).set("result", input);
    }
    if (shadow.sigma() > 0) {
      definition.add(primitive(new Filter.Blur(shadow.sigma())));
    }
    definition
        .add(
            Element.of("feOffset")
                .set("dx", shadow.offset().x())
                .set("dy", shadow.offset().y())
                .set("result", "shape"))
        .add(Element.of("feFlood").color("flood-color", "flood-opacity", shadow.color()))
        .add(
            Element.of("feComposite")
                .set("in2", "shape")
                .set("operator", "in")
                .set("result", "shadow"))
        .add(Element.of("feComposite").set("in", input).set("in2", "shadow"));
  }

  private static Element primitive(Filter filter) {
    if (filter instanceof Filter.Blur blur) {
      return Element.of("feGaussianBlur").set("stdDeviation", blur.sigma());
    }
    if (filter instanceof Filter.Resample resample) {
      double x = resample.fraction().x();
      double y = resample.fraction().y();
      return Element.of("feConvolveMatrix")
          .set("order", 2)
          .set("edgeMode", "none")
          .set("kernelMatrix", Numbers.list((1 - x) * (1 - y), x * (1 - y), (1 - x) * y, x * y));
    }
    Element matrix = Element.of("feColorMatrix");
    if (filter instanceof Filter.Saturate saturate) {
      return matrix.set("type", "saturate").set("values", saturate.amount());
    }
    if (filter instanceof Filter.HueRotate rotate) {
      return matrix.set("type", "hueRotate").set("values", rotate.degrees());
    }
    return matrix.set("values", Numbers.list(entries(filter)));
  }

  /** The four rows of five entries of a colour matrix. */
  private static double[] entries(Filter filter) {
    double[] entries = new double[20];
    entries[18] = filter instanceof Filter.Fade fade ? fade.alpha() : 1;
    for (int row = 0; row < 3; row++) {
      entries[6 * row] = 1;
      if (filter instanceof Filter.Levels levels) {
        entries[6 * row] = levels.slope();
        entries[5 * row + 4] = levels.intercept();
      } else if (filter instanceof Filter.Sepia sepia) {
        for (int column = 0; column < 3; column++) {
          int at = 5 * row + column;
          entries[at] += (SEPIA[row][column] - entries[at]) * sepia.amount();
        }
      }
    }
    return entries;
  }
}
