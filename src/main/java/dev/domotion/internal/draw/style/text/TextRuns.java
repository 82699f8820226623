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
import org.jspecify.annotations.Nullable;

/** Turns a piece of text into its paint: shadows, decorations, glyphs and emphasis marks. */
public final class TextRuns {
  private final TextPiece piece;
  private final Style style;
  private final ShapingRun run;

  private TextRuns(TextPiece piece) {
    this.piece = piece;
    this.style = piece.style();
    this.run = ShapingRuns.of(piece);
  }

  /** The paint of a piece, in order. */
  public static List<Node> of(TextPiece piece) {
    Node bullet = Bullets.of(piece);
    return bullet == null ? new TextRuns(piece).withShadows() : List.of(bullet);
  }

  /** The shape of a piece in one colour, as a mask needs it. */
  public static List<Node> silhouette(TextPiece piece) {
    return new TextRuns(piece).layers(Color.WHITE);
  }

  private List<Node> withShadows() {
    List<Node> nodes = new ArrayList<>();
    for (Shadow shadow : Shadows.parse(style.get("text-shadow"))) {
      nodes.add(0, new TextShadow(shadow, Group.of(layers(shadow.color()))));
    }
    Style firstLine = piece.firstLine();
    if (firstLine != null && firstLine.color("background-color").isVisible()) {
      nodes.add(
          0,
          Shape.filled(
              RoundRect.of(piece.box().snap()).outline(), firstLine.color("background-color")));
    }
    nodes.addAll(layers(null));
    return nodes;
  }

  /** The layers in their own colours, or all in one. */
  private List<Node> layers(@Nullable Color tint) {
    List<Decoration> lines = Decorations.of(piece, run, tint);
    List<Node> nodes = new ArrayList<>();
    lines.stream().filter(line -> line.line() != Decoration.Line.LINE_THROUGH).forEach(nodes::add);
    if (!run.text().isBlank()) {
      Color fill = tint == null ? style.color("-webkit-text-fill-color") : tint;
      nodes.add(glyphs(run, fill, stroke(tint), tint == null ? piece.text() : ""));
    }
    TextPiece.Cut cut = piece.cut();
    if (cut != null) {
      Color fill = tint == null ? cut.style().color("-webkit-text-fill-color") : tint;
      nodes.add(glyphs(run.part(ShapingRun.Ink.ELLIPSIS, run.font()), fill, null, ""));
    }
    if (style.has("text-emphasis-style")) {
      Font marked =
          run.font()
              .with("text-emphasis-style", style.get("text-emphasis-style"))
              .with("text-emphasis-position", style.get("text-emphasis-position"));
      Color fill = tint == null ? style.color("text-emphasis-color") : tint;
      nodes.add(glyphs(run.part(ShapingRun.Ink.EMPHASIS, marked), fill, null, ""));
    }
    lines.stream().filter(line -> line.line() == Decoration.Line.LINE_THROUGH).forEach(nodes::add);
    return nodes;
  }

  private TextRun.@Nullable Stroke stroke(@Nullable Color tint) {
    double width = style.number("-webkit-text-stroke-width");
    Color color = tint == null ? style.color("-webkit-text-stroke-color") : tint;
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
