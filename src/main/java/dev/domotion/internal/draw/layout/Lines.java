package dev.domotion.internal.draw.layout;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.FirstLine;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.style.text.Fonts;
import dev.domotion.internal.draw.style.text.TextPiece;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the lines of a block, for what depends on them: ::first-line and ellipses. */
final class Lines {
  private final Geometry geometry;
  private final Set<DomNode> hidden = new HashSet<>();
  private final Map<DomNode, List<TextPiece>> edited = new HashMap<>();

  Lines(Geometry geometry) {
    this.geometry = geometry;
  }

  /** Whether an ellipsis takes the place of an image or another box on a line. */
  boolean hides(DomNode node) {
    return hidden.contains(node);
  }

  /** The pieces of a text node. Its blocks must have been through {@link #edit}. */
  List<TextPiece> piecesOf(DomNode text) {
    List<TextPiece> pieces = edited.get(text);
    if (pieces != null) {
      return pieces;
    }
    return IntStream.range(0, geometry.isPlaced(text) ? text.textBoxes().size() : 0)
        .mapToObj(
            i -> {
              Rect box = boxOf(text, i);
              return new TextPiece(
                  text, text.textBoxes().get(i), text.style(), box, drop(text, box), null, null);
            })
        .toList();
  }

  // The text box of digits that are set across a vertical line is off; their element's is right.
  private Rect boxOf(DomNode text, int index) {
    DomNode parent = text.parent();
    boolean combined =
        text.style().is("text-combine-upright", "all") && Fonts.isVertical(text.style());
    Rect element =
        combined && parent != null && BoxKinds.isInlineBox(parent) ? geometry.boxOf(parent) : null;
    return element == null ? geometry.textBoxOf(text, index) : element;
  }

  /**
   * Chromium moves each line to a whole CSS pixel, and its text with it. Only the top of a block's
   * first line is known; on other lines text is nearly always a whole number of pixels below it.
   */
  private double drop(DomNode text, Rect box) {
    DomNode block = text.parent();
    while (block != null && (block.bounds() == null || BoxKinds.isInlineBox(block))) {
      block = block.parent();
    }
    Rect border = block == null ? null : geometry.boxOf(block);
    double lineTop = box.y();
    if (block != null && border != null && startsAtItsTop(block)) {
      Style style = block.style();
      double top = border.y() + style.number("border-top-width") + style.number("padding-top");
      boolean onFirstLine =
          box.y() - top < 0.75 * Math.max(box.height(), style.number("line-height"));
      lineTop = onFirstLine || Fonts.isVertical(style) ? top : lineTop;
    }
    return Math.floor(lineTop + 0.5) - lineTop;
  }

  private static boolean startsAtItsTop(DomNode block) {
    String display = block.style().get("display");
    return !BoxKinds.hasItems(block)
        && !display.contains("math")
        && !display.equals("table-cell")
        && !block.is("button");
  }

  /** Applies a block's first-line style, line clamp and text overflow to the text in it. */
  void edit(DomNode block, Rect content) {
    Style style = block.style();
    FirstLine firstLine = block.detail(FirstLine.class);
    int clamp = (int) style.number("-webkit-line-clamp");
    boolean truncates =
        style.is("text-overflow", "ellipsis")
            && !style.is("overflow-x", "visible")
            && !BoxKinds.hasItems(block);
    if ((firstLine == null && clamp == 0 && !truncates) || Fonts.isVertical(style)) {
      return;
    }
    List<TextPiece> pieces = new ArrayList<>();
    List<DomNode> atoms = new ArrayList<>();
    collect(block, firstLine != null || clamp > 0, pieces, atoms);
    pieces.forEach(piece -> edited.put(piece.node(), new ArrayList<>()));
    List<List<TextPiece>> lines = byLine(pieces);
    for (int i = 0; i < lines.size(); i++) {
      List<TextPiece> line = lines.get(i);
      if (i == 0 && firstLine != null) {
        line = line.stream().map(piece -> restyled(piece, style, firstLine)).toList();
      }
      boolean clamped = i + 1 == clamp && lines.size() > clamp;
      boolean crowdedOut = truncates && hideOverflowing(atoms, line.get(0).box(), content, style);
      if (clamped
          || crowdedOut
          || (truncates && line.stream().anyMatch(piece -> overflows(piece, content, style)))) {
        line = truncated(line, content, style);
      }
      line.forEach(piece -> Objects.requireNonNull(edited.get(piece.node())).add(piece));
    }
  }

  private void collect(
      DomNode node, boolean intoBlocks, List<TextPiece> pieces, List<DomNode> atoms) {
    for (DomNode child : BoxKinds.paintedChildren(node)) {
      if (child.is(DomNode.TEXT)) {
        pieces.addAll(piecesOf(child));
      } else if (BoxKinds.isInlineBox(child)
          || (intoBlocks
              && !BoxKinds.isAtomicInline(child)
              && !BoxKinds.isFloat(child)
              && !BoxKinds.isOutOfFlow(child))) {
        collect(child, intoBlocks, pieces, atoms);
      } else if (BoxKinds.isAtomicInline(child) && !BoxKinds.isOutOfFlow(child)) {
        atoms.add(child);
      }
    }
  }

  private static List<List<TextPiece>> byLine(List<TextPiece> pieces) {
    List<List<TextPiece>> lines = new ArrayList<>();
    Rect last = null;
    for (TextPiece piece : pieces) {
      Rect box = piece.box();
      if (last == null
          || Math.min(last.bottom(), box.bottom()) - Math.max(last.y(), box.y())
              < 0.45 * Math.min(last.height(), box.height())) {
        lines.add(new ArrayList<>());
      }
      lines.get(lines.size() - 1).add(piece);
      last = box;
    }
    return lines;
  }

  // The first line's values reach the text that inherits them from the block.
  private static TextPiece restyled(TextPiece piece, Style block, FirstLine firstLine) {
    Style style = piece.style();
    Style line = block.with("background-color", "").with("text-decoration-line", "none");
    for (Map.Entry<String, String> value : firstLine.values().entrySet()) {
      line = line.with(value.getKey(), value.getValue());
      if (style.is(value.getKey(), block.get(value.getKey()))) {
        style = style.with(value.getKey(), value.getValue());
      }
    }
    return new TextPiece(
        piece.node(), piece.source(), style, piece.box(), piece.drop(), piece.cut(), line);
  }

  /** Hides the boxes beside some text that reach past its line, and tells whether there are any. */
  private boolean hideOverflowing(List<DomNode> atoms, Rect text, Rect content, Style block) {
    int before = hidden.size();
    for (DomNode atom : atoms) {
      Rect box = geometry.boxOf(atom);
      boolean onLine =
          box != null && box.y() < text.center().y() && box.bottom() > text.center().y();
      // The first thing on a line is clipped, never hidden.
      if (box != null
          && onLine
          && beyond(box, content, block) > Math.max(0.25, beyond(text, content, block))) {
        hidden.add(atom);
      }
    }
    return hidden.size() > before;
  }

  // A box that was recovered from under a transform is less exact than layout.
  private static boolean overflows(TextPiece piece, Rect content, Style block) {
    boolean exact = piece.box().width() == piece.source().bounds().width();
    return beyond(piece.box(), content, block) > (exact ? 0.01 : 0.25);
  }

  /** How far a box reaches past the end of its line. */
  private static double beyond(Rect box, Rect content, Style block) {
    return block.is("direction", "rtl") ? content.x() - box.x() : box.right() - content.right();
  }

  /** The line up to the piece that leaves no room for an ellipsis, or else up to its last. */
  private static List<TextPiece> truncated(List<TextPiece> line, Rect content, Style block) {
    List<TextPiece> ordered =
        line.stream()
            .filter(piece -> piece.box().width() > 0)
            .sorted(Comparator.comparingDouble(piece -> beyond(piece.box(), content, block)))
            .toList();
    // The ellipsis is not shaped yet. In most fonts it is nearly as wide as the font size.
    double ellipsis = 0.9 * block.number("font-size");
    List<TextPiece> kept = new ArrayList<>();
    for (TextPiece piece : ordered) {
      double beyond = beyond(piece.box(), content, block);
      if (beyond > -ellipsis || kept.size() == ordered.size() - 1) {
        kept.add(piece.cutAt(new TextPiece.Cut(piece.box().width() - beyond, block)));
        break;
      }
      kept.add(piece);
    }
    return kept;
  }
}
