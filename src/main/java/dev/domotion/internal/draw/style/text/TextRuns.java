package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Decoration;
import dev.domotion.internal.draw.scene.Font;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Shadow;
import dev.domotion.internal.draw.scene.Shape;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.draw.scene.TextRun;
import dev.domotion.internal.draw.scene.TextShadow;
import dev.domotion.internal.draw.style.Shadows;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a piece of text into its paint: shadows, decorations, glyphs and emphasis marks. */
public final class TextRuns {
  private final TextPiece piece;
  private final Style style;
  private final ShapingRun run;

  TextRuns(TextPiece piece) {
    this.piece = piece;
    this.style = piece.style();
    this.run = ShapingRuns.of(piece);
  }

  /** The paint of a piece, in order. Its line is asked for only if it is selected. */
  public static List<Node> of(TextPiece piece, Supplier<Line> line) {
    Node bullet = Bullets.of(piece);
    if (bullet != null) {
      return List.of(bullet);
    }
    HighlightedText highlighted = new HighlightedText(piece);
    if (highlighted.any()) {
      return highlighted.paint(line);
    }
    TextRuns runs = new TextRuns(piece);
    List<Node> nodes = runs.underlay();
    nodes.addAll(runs.layers(null, true));
    return nodes;
  }

  /** The shape of a piece in one colour, as a mask needs it. */
  public static List<Node> silhouette(TextPiece piece) {
    return new TextRuns(piece).layers(Color.WHITE, false);
  }

  /** What lies under the text and its highlights: the first line's background, and shadows. */
  List<Node> underlay() {
    List<Node> nodes = shadows(ink -> ink);
    Style firstLine = piece.firstLine();
    if (firstLine != null && firstLine.color("background-color").isVisible()) {
      nodes.add(
          0,
          Shape.filled(
              RoundRect.of(piece.box().snap()).outline(), firstLine.color("background-color")));
    }
    return nodes;
  }

  /** The shadows of what {@code casting} leaves of the text. */
  List<Node> shadows(UnaryOperator<List<Node>> casting) {
    List<Node> nodes = new ArrayList<>();
    for (Shadow shadow : Shadows.parse(style.get("text-shadow"))) {
      nodes.add(0, new TextShadow(shadow, Group.of(casting.apply(layers(shadow.color(), false)))));
    }
    return nodes;
  }

  /**
   * The layers in their own colours, or all in one.
   *
   * @param labelled false for a copy of text that is painted elsewhere too
   */
  List<Node> layers(@Nullable Color tint, boolean labelled) {
    List<Decoration> lines = Decorations.of(piece, run, tint);
    List<Node> nodes = new ArrayList<>();
    lines.stream().filter(line -> line.line() != Decoration.Line.LINE_THROUGH).forEach(nodes::add);
    if (!run.text().isBlank()) {
      Color fill =
          tint == null ? TextColors.of(piece.node(), style, "-webkit-text-fill-color") : tint;
      nodes.add(glyphs(run, fill, stroke(tint), labelled ? piece.text() : ""));
    }
    TextPiece.Cut cut = piece.cut();
    if (cut != null) {
      Color fill =
          tint == null ? TextColors.of(piece.node(), cut.style(), "-webkit-text-fill-color") : tint;
      nodes.add(glyphs(run.part(ShapingRun.Ink.ELLIPSIS, run.font()), fill, null, ""));
    }
    if (style.has("text-emphasis-style")) {
      Font marked =
          run.font()
              .with("text-emphasis-style", style.get("text-emphasis-style"))
              .with("text-emphasis-position", style.get("text-emphasis-position"));
      Color fill = tint == null ? TextColors.of(piece.node(), style, "text-emphasis-color") : tint;
      nodes.add(glyphs(run.part(ShapingRun.Ink.EMPHASIS, marked), fill, stroke(tint), ""));
    }
    lines.stream().filter(line -> line.line() == Decoration.Line.LINE_THROUGH).forEach(nodes::add);
    return nodes;
  }

  private TextRun.@Nullable Stroke stroke(@Nullable Color tint) {
    double width = style.number("-webkit-text-stroke-width");
    Color color =
        tint == null ? TextColors.of(piece.node(), style, "-webkit-text-stroke-color") : tint;
    return width > 0
        ? new TextRun.Stroke(color, width, style.get("paint-order").startsWith("stroke"))
        : null;
  }

  private TextRun glyphs(
      ShapingRun part, Color fill, TextRun.@Nullable Stroke stroke, String label) {
    Rect box = piece.box();
    Point anchor = new Point(run.anchoredRight() ? box.right() : box.x(), box.y() + piece.drop());
    boolean beyondBox = part.ink() != ShapingRun.Ink.TEXT || !part.text().equals(piece.text());
    double overhang =
        run.font().size() * (beyondBox ? 1.5 : 0.5) + (stroke == null ? 0 : stroke.width());
    return new TextRun(part, anchor, false, fill, stroke, label, box.outset(overhang));
  }
}
