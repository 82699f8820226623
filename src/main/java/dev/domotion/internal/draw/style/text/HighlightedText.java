package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.capture.dom.Highlights;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.Decoration;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Paints a piece of text under its highlights: their backgrounds first, and then the text in parts,
 * each in the colour of the topmost highlight that sets one.
 */
final class HighlightedText {
  private final TextPiece piece;
  private final List<Cover> covers = new ArrayList<>();

  private record Cover(Highlights.Layer layer, Highlights.Span span) {
    boolean colors() {
      return layer.values().containsKey("color");
    }
  }

  HighlightedText(TextPiece piece) {
    this.piece = piece;
    Highlights highlights = piece.node().detail(Highlights.class);
    for (Highlights.Layer layer :
        highlights == null ? List.<Highlights.Layer>of() : highlights.layers()) {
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
    Map<Boolean, List<Decoration>> lines =
        covers.stream()
            .flatMap(
                cover ->
                    Decorations.ofHighlight(
                        styleOf(cover.layer), piece, piece.part(cover.span.from(), cover.span.to()))
                        .stream())
            .collect(
                Collectors.partitioningBy(each -> each.line() == Decoration.Line.LINE_THROUGH));
    nodes.addAll(lines.getOrDefault(false, List.of()));
    double[] edges = edges();
    for (int i = 1; i < edges.length; i++) {
      Color ink = inkAt((edges[i - 1] + edges[i]) / 2);
      nodes.addAll(clipped(edges[i - 1], edges[i], plain.layers(ink, i == 1)));
    }
    nodes.addAll(lines.getOrDefault(true, List.of()));
    return nodes;
  }

  /** The shares of the piece at which its colour may change, with both its ends. */
  private double[] edges() {
    DoubleStream inner =
        covers.stream()
            .filter(Cover::colors)
            .flatMapToDouble(cover -> DoubleStream.of(cover.span.from(), cover.span.to()));
    return DoubleStream.concat(DoubleStream.of(0, 1), inner).sorted().distinct().toArray();
  }

  private @Nullable Color inkAt(double share) {
    return covers.stream()
        .filter(cover -> cover.colors() && cover.span.from() < share && share < cover.span.to())
        .reduce((lower, upper) -> upper)
        .map(cover -> styleOf(cover.layer).color("color"))
        .orElse(null);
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
    Rect window =
        Rect.between(
            from == 0 ? all.x() : part.x(),
            all.y(),
            to == 1 ? all.right() : part.right(),
            all.bottom());
    return List.of(new ClipGroup(RoundRect.of(axes.apply(window)), Group.of(paint)));
  }
}
