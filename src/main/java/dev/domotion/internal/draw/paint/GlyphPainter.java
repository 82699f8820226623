package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.BlendMode;
import dev.domotion.internal.draw.text.Glyph;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Defs;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import dev.domotion.internal.support.svg.PathData;
import java.util.List;

/** Defines a glyph with all its layers, in its own units. */
final class GlyphPainter {
  private static final List<String> LINE = List.of("x1", "y1", "x2", "y2");
  private static final List<String> CIRCLES = List.of("fx", "fy", "fr", "cx", "cy", "r");
  private static final Rect REACH =
      new Rect(-Glyph.UNITS, -2 * Glyph.UNITS, 4 * Glyph.UNITS, 3 * Glyph.UNITS);

  private final Defs defs;

  private GlyphPainter(Defs defs) {
    this.defs = defs;
  }

  /** The id of the glyph's definition. */
  static String define(Glyph glyph, Defs defs) {
    Element group = new GlyphPainter(defs).holding(Element.of("g"), glyph.layers());
    // The optimizer rescales a glyph that is a lone path, which would leave a gradient behind.
    boolean alone = glyph.layers().size() == 1 && !(glyph.layers().get(0) instanceof Glyph.Shaded);
    return defs.define(alone ? group.children().get(0) : group);
  }

  private Element holding(Element parent, List<Glyph.Layer> layers) {
    layers.forEach(layer -> parent.add(element(layer)));
    return parent;
  }

  private Element element(Glyph.Layer layer) {
    if (layer instanceof Glyph.Fill fill) {
      Element path = path(fill.outline(), fill.evenOdd(), "fill-rule");
      Color color = fill.color();
      return color == null ? path : path.fill(color);
    }
    if (layer instanceof Glyph.Shaded shaded) {
      return path(shaded.outline(), shaded.evenOdd(), "fill-rule")
          .set("fill", defs.url(gradient(shaded)));
    }
    if (layer instanceof Glyph.Clipped clipped) {
      Element clip =
          Element.of("clipPath").add(path(clipped.outline(), clipped.evenOdd(), "clip-rule"));
      return holding(Element.of("g").set("clip-path", defs.url(clip)), clipped.layers());
    }
    if (layer instanceof Glyph.Masked masked) {
      Element mask =
          holding(Element.of("mask").set("maskUnits", "userSpaceOnUse").at(REACH), masked.mask());
      return holding(Element.of("g").set("mask", defs.url(mask)), masked.layers());
    }
    if (layer instanceof Glyph.Blended blended) {
      return holding(blending(blended.mode(), blended.alpha()), blended.layers());
    }
    Glyph.Bitmap bitmap = (Glyph.Bitmap) layer;
    return Element.of("image")
        .set("width", 1)
        .set("height", 1)
        .set("preserveAspectRatio", "none")
        .transform(bitmap.placement())
        .set("href", bitmap.dataUrl());
  }

  private static Element blending(BlendMode mode, double alpha) {
    return alpha < 1
        ? Element.of("g").set("opacity", alpha)
        : Element.of("g")
            .set(
                "style",
                mode == BlendMode.NORMAL
                    ? "isolation:isolate"
                    : "mix-blend-mode:" + mode.keyword());
  }

  private static Element path(Outline outline, boolean evenOdd, String rule) {
    Element path = Element.of("path").set("d", PathData.of(outline, 0));
    return evenOdd ? path.set(rule, "evenodd") : path;
  }

  private static Element gradient(Glyph.Shaded shaded) {
    boolean linear = shaded.geometry().size() == LINE.size();
    Element gradient =
        Element.of(linear ? "linearGradient" : "radialGradient")
            .set("gradientUnits", "userSpaceOnUse");
    for (int i = 0; i < shaded.geometry().size(); i++) {
      gradient.set((linear ? LINE : CIRCLES).get(i), shaded.geometry().get(i));
    }
    // The PDF's arithmetic leaves noise that depends on the sheet, and must not reach the ids.
    Matrix m = shaded.placement();
    gradient.set(
        "gradientTransform",
        Numbers.transform(
            new Matrix(
                tidy(m.a()),
                tidy(m.b()),
                tidy(m.c()),
                tidy(m.d()),
                Math.rint(m.e()),
                Math.rint(m.f()))));
    for (Glyph.Stop stop : shaded.stops()) {
      gradient.add(
          Element.of("stop")
              .set("offset", stop.offset())
              .color("stop-color", "stop-opacity", stop.color()));
    }
    return gradient;
  }

  private static double tidy(double entry) {
    return Math.rint(entry * 4096) / 4096;
  }
}
