package dev.domotion.internal.draw.paint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.internal.draw.optimize.Optimizer;
import dev.domotion.internal.draw.text.Glyph;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Defs;
import dev.domotion.internal.support.svg.Element;
import java.util.List;
import org.junit.jupiter.api.Test;

class GlyphPainterTest {
  @Test
  void aGradientKeepsItsPlaceInAnOptimizedGlyph() {
    Outline square = Outline.polygon(new Rect(100, -800, 800, 800).corners());
    List<Glyph.Stop> stops =
        List.of(new Glyph.Stop(0, Color.BLACK), new Glyph.Stop(1, Color.WHITE));
    Glyph glyph =
        new Glyph(
            List.of(
                new Glyph.Shaded(
                    square, false, List.of(100.0, 0.0, 900.0, 0.0), Matrix.IDENTITY, stops)));
    Defs defs = new Defs();
    Element use = Element.of("use").set("href", "#" + GlyphPainter.define(glyph, defs));
    Element text = Element.of("g").transform(new Matrix(0.016, 0, 0, 0.016, 5, 20)).add(use);

    String svg = Optimizer.optimize(Element.root(30, 30).add(defs.toElement()).add(text));

    assertThat(svg).contains("x2=\"900\"", "h800");
  }
}
