package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Highlights;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.ColorFill;
import dev.domotion.internal.draw.scene.Font;
import dev.domotion.internal.draw.scene.LineFill;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** The backgrounds of highlights and of the selection (CSS Pseudo-Elements 4, section 3). */
public final class HighlightGrounds {
  private static final int LEAST_TINT = 153;
  private static final int MOST_TINT = 204;
  private static final int TINT_STEP = 17;

  private HighlightGrounds() {}

  /** What shows that a picture or a line break is selected. */
  public static List<Node> over(DomNode element, Rect box, Supplier<Line> line) {
    Highlights highlights = element.detail(Highlights.class);
    if (highlights == null || !element.style().is("visibility", "visible")) {
      return List.of();
    }
    Color color = ground(highlights.layers().get(0));
    return List.of(
        element.is("br")
            ? fill(element, box, line.get(), true, color)
            : fill(element, box, line.get(), false, translucent(color)));
  }

  /** The background of one part of a piece of text. */
  static Node behind(
      TextPiece piece, Highlights.Layer layer, Highlights.Span span, Supplier<Line> lines) {
    Rect part = piece.part(span.from(), span.to());
    if (!layer.selection() || Fonts.isVertical(piece.style())) {
      return new ColorFill(RoundRect.of(part.snap()), ground(layer));
    }
    Line line = lines.get();
    boolean withEnd =
        (span.goesOn() || piece.isBreak())
            && new Line.End(piece.node(), span.box()).equals(line.last())
            && ShapingRuns.of(piece).rightToLeft() == line.block().style().is("direction", "rtl");
    return fill(piece.node(), part, line, withEnd, ground(layer));
  }

  static Color ground(Highlights.Layer layer) {
    return Style.NONE
        .with("background-color", layer.values().getOrDefault("background-color", ""))
        .color("background-color");
  }

  private static LineFill fill(DomNode node, Rect part, Line line, boolean withEnd, Color color) {
    Rect box = part;
    for (Rect atom : line.atoms()) {
      box =
          Rect.between(
              box.x(),
              Math.min(box.y(), atom.y()),
              box.right(),
              Math.max(box.bottom(), atom.bottom()));
    }
    double reach = 0;
    Set<LineFill.Strut> struts = new LinkedHashSet<>();
    for (TextPiece piece : line.pieces()) {
      addStruts(piece, line.block(), struts);
      reach = Math.max(reach, piece.box().height() + piece.style().number("line-height"));
    }
    return new LineFill(
        box,
        List.copyOf(struts),
        withEnd ? probe(node.style(), node, " ") : null,
        line.block().style().is("direction", "rtl"),
        color,
        box.outset(reach + line.block().style().number("line-height")));
  }

  /** Adds the inline boxes around a piece, for as long as they share its baseline. */
  private static void addStruts(TextPiece piece, DomNode block, Set<LineFill.Strut> struts) {
    ShapingRun text = probe(piece.style(), piece.node(), " ");
    double top = piece.box().y();
    // Where the height is left to the font, fallback fonts have a say in it.
    String inked = piece.text().isBlank() ? " " : piece.text().replace('\n', ' ');
    struts.add(new LineFill.Strut(probe(piece.style(), piece.node(), inked), text, top));
    for (DomNode box = piece.node().parent(); box != null; box = box.parent()) {
      if (box.bounds() != null) {
        struts.add(new LineFill.Strut(probe(box.style(), box, " "), text, top));
        if (box.equals(block) || !box.style().is("vertical-align", "baseline")) {
          return;
        }
      }
    }
  }

  private static ShapingRun probe(Style style, DomNode node, String text) {
    Font font = Fonts.of(style, node).with("line-height", style.get("line-height"));
    return ShapingRun.of(text, font).part(ShapingRun.Ink.DECORATION, font);
  }

  /** The most transparent colour that looks like an opaque one over white, as over a picture. */
  private static Color translucent(Color color) {
    if (!color.isOpaque()) {
      return color;
    }
    double darkest = Math.min(color.red(), Math.min(color.green(), color.blue()));
    int level = LEAST_TINT;
    while (level < MOST_TINT && darkest < 1 - level / 255.0) {
      level += TINT_STEP;
    }
    double alpha = level / 255.0;
    DoubleUnaryOperator unmixed = channel -> Math.max(0, (channel - 1 + alpha) / alpha);
    return new Color(
        unmixed.applyAsDouble(color.red()),
        unmixed.applyAsDouble(color.green()),
        unmixed.applyAsDouble(color.blue()),
        alpha);
  }
}
