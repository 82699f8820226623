package dev.domotion.internal.draw.style.text;

import java.util.ArrayList;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.capture.dom.Highlights;
import dev.domotion.internal.draw.scene.Decoration;
import java.util.Map;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Group;
import java.util.List;
import dev.domotion.internal.support.geom.Matrix;
import java.util.function.Supplier;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.capture.dom.Style;

import java.util.stream.DoubleStream;

/**
 * Paints a piece of text under its highlights: their backgrounds first, and then the text in parts,
 * each in the colour of the topmost highlight that sets one.
 */
final class HighlightedText {
  private final TextPiece piece;
  private final List<Cover> covers = new ArrayList<>();

  private record Cover(Highlights.Layer layer, Highlights.Span span) {}

  HighlightedText(TextPiece piece) {
    this.piece = piece;
    Highlights highlights = piece.node().detail(Highlights.class);
    for (Highlights.Layer layer : highlights == null ? List.<Highlights.Layer>of() : highlights.layers()) {
      layer.spans().stream()
          .filter(span -> span.box() == piece.source().start())
          .forEach(span -> covers.add(new Cover(layer, span)));
    }
  }

  boolean any() {
    return !covers.isEmpty();
  }

  List<Node> paint(Supplier<Line> line) {
    TextRuns plain = new TextRuns(piece);
    List<Node> nodes = plain.underlay();
    for (Cover cover : covers) {
      if (HighlightGrounds.ground(cover.layer).isVisible()) {
        nodes.add(HighlightGrounds.behind(piece, cover.layer, cover.span, line));
      }
      if (cover.layer.values().containsKey("text-shadow")) {
        TextRuns shaded = new TextRuns(piece.with(styleOf(cover.layer)));
        nodes.addAll(shaded.shadows(ink -> clipped(cover.span.from(), cover.span.to(), ink)));
      }
    }
    boolean restyles = covers.stream().anyMatch(cover -> changesText(cover.layer));
    if (!restyles) {
      nodes.addAll(plain.layers(null, List.of(), true));
      return nodes;
    }
    double[] edges =
        DoubleStream.concat(
                DoubleStream.of(0, 1),
                covers.stream().flatMapToDouble(cover -> DoubleStream.of(cover.span.from(), cover.span.to())))
            .sorted()
            .distinct()
            .toArray();
    for (int i = 1; i < edges.length; i++) {
      nodes.addAll(clipped(edges[i - 1], edges[i], textAt((edges[i - 1] + edges[i]) / 2, i == 1)));
    }
    return nodes;
  }

  private static boolean changesText(Highlights.Layer layer) {
    return layer.values().containsKey("color") || layer.values().containsKey("text-decoration-line");
  }

  /** The whole piece as it looks at one place. */
  private List<Node> textAt(double share, boolean labelled) {
    Color ink = null;
    List<Decoration> lines = new ArrayList<>();
    for (Cover cover : covers) {
      if (cover.span.from() < share && share < cover.span.to()) {
        Style style = styleOf(cover.layer);
        ink = cover.layer.values().containsKey("color") ? style.color("color") : ink;
        lines.addAll(Decorations.ofHighlight(style, piece, piece.part(cover.span.from(), cover.span.to())));
      }
    }
    return new TextRuns(piece).layers(ink, lines, labelled);
  }

  private Style styleOf(Highlights.Layer layer) {
    Style style = piece.style().with("text-decoration-line", "none");
    for (Map.Entry<String, String> value : layer.values().entrySet()) {
      style = style.with(value.getKey(), value.getValue());
    }
    return style;
  }

  /** Paint that shows between two shares of the piece, and past the piece's own ends. */
  private List<Node> clipped(double from, double to, List<Node> paint) {
    if (paint.isEmpty() || (from == 0 && to == 1)) {
      return paint;
    }
    Matrix axes = Fonts.isVertical(piece.style()) ? Matrix.SWAP_AXES : Matrix.IDENTITY;
    Rect all = axes.apply(Node.boundsOf(paint).enclosing());
    Rect part = axes.apply(piece.part(from, to).snap());
    Rect window = Rect.between(from == 0 ? all.x() : part.x(), all.y(), to == 1 ? all.right() : part.right(), all.bottom());
    return List.of(new ClipGroup(RoundRect.of(axes.apply(window)), Group.of(paint)));
  }
}
