package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.TextBox;
import dev.domotion.internal.draw.scene.Decoration;
import dev.domotion.internal.draw.scene.Font;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines that a piece of text gets from its ancestors (CSS Text Decoration 3, section 2).
 */
final class Decorations {
  private static final List<String> PLACING =
      List.of("text-decoration-thickness", "text-underline-offset", "text-underline-position");

  private Decorations() {}

  /** The lines of a piece, outermost first, in their own colours or all in {@code tint}. */
  static List<Decoration> of(TextPiece piece, ShapingRun run, @Nullable Color tint) {
    List<Decoration> lines = new ArrayList<>();
    Style firstLine = piece.firstLine();
    if (firstLine != null) {
      addLines(firstLine, null, piece, run, tint, lines);
    }
    boolean sameLine = true;
    for (DomNode box = piece.node().parent(); box != null && box.isElement(); box = box.parent()) {
      if (box.style().has("text-decoration-line")) {
        addLines(box.style(), sameLine ? topOnThisLine(box, piece) : null, piece, run, tint, lines);
      }
      sameLine &= box.bounds() == null || box.style().is("display", "inline");
      if (shieldsItsText(box.style())) {
        break;
      }
    }
    Collections.reverse(lines);
    return lines;
  }

  /** The lines that a highlight draws along its part of a piece. */
  static List<Decoration> ofHighlight(Style highlight, TextPiece piece, Rect part) {
    List<Decoration> lines = new ArrayList<>();
    addLines(highlight, null, piece, ShapingRuns.of(piece), null, lines);
    return lines.stream().map(line -> line.along(part.translate(0, piece.drop()))).toList();
  }

  private static boolean shieldsItsText(Style style) {
    return style.get("display").startsWith("inline-")
        || style.is("display", "ruby-text")
        || style.has("float")
        || Positions.isAbsolute(style);
  }

  // An underline stays level under raised or smaller text, at the height that its own box gives it.
  private static @Nullable Double topOnThisLine(DomNode owner, TextPiece piece) {
    Rect here = piece.source().bounds();
    if (owner.equals(piece.node().parent())
        || Math.abs(here.height() - piece.box().height()) > 0.1) {
      return null;
    }
    for (DomNode child : owner.children()) {
      for (TextBox own : child.textBoxes()) {
        if (Math.abs(own.bounds().center().y() - here.center().y()) < own.bounds().height() / 2) {
          return piece.box().y() + own.bounds().y() - here.y();
        }
      }
    }
    return null;
  }

  private static void addLines(
      Style owner,
      @Nullable Double ownerTop,
      TextPiece piece,
      ShapingRun run,
      @Nullable Color tint,
      List<Decoration> lines) {
    for (Decoration.Line line : Decoration.Line.values()) {
      String keyword = line.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (!owner.get("text-decoration-line").contains(keyword)) {
        continue;
      }
      boolean under = line == Decoration.Line.UNDERLINE && !run.font().vertical();
      Font font =
          (run.font().vertical() ? run.font() : Fonts.of(owner, piece.node()))
              .with("text-decoration-line", keyword);
      for (String property : PLACING) {
        font = font.with(property, owner.get(property));
      }
      double thickness = thickness(owner);
      Rect box = piece.box().translate(0, piece.drop());
      double reach =
          run.font().size() + 4 * thickness + Math.abs(owner.number("text-underline-offset"));
      lines.add(
          new Decoration(
              line,
              Decoration.Pattern.valueOf(
                  owner.get("text-decoration-style").toUpperCase(Locale.ROOT)),
              tint == null ? TextColors.of(piece.node(), owner, "text-decoration-color") : tint,
              thickness,
              line != Decoration.Line.LINE_THROUGH && piece.style().has("text-decoration-skip-ink"),
              ShapingRun.of("\u00a0", font).part(ShapingRun.Ink.DECORATION, font),
              under ? ownerTop : Double.valueOf(box.y()),
              run,
              box,
              // An underline is measured from its inline box, which is not moved to a pixel as text
              // is.
              piece.box(),
              piece.box().outset(reach)));
    }
  }

  private static double thickness(Style owner) {
    double size = owner.number("font-size");
    return switch (owner.get("text-decoration-thickness")) {
      case "from-font" -> 0;
      case "auto" -> Math.max(1, size / 10);
      default -> Math.max(1, Math.round(owner.length("text-decoration-thickness", size)));
    };
  }
}
