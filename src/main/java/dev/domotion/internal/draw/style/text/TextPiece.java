package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.TextBox;
import dev.domotion.internal.support.geom.Rect;
import org.jspecify.annotations.Nullable;

/**
 * One text box, as its line shows it.
 *
 * @param node its text node
 * @param style its style, with that of {@code ::first-line} where that applies
 * @param box its box before transforms
 * @param drop how far below that its glyphs are painted
 * @param cut where an ellipsis ends it, if one does
 * @param firstLine what {@code ::first-line} sets, when the piece is on a first line
 */
public record TextPiece(
    DomNode node,
    TextBox source,
    Style style,
    Rect box,
    double drop,
    @Nullable Cut cut,
    @Nullable Style firstLine) {

  /** The room for the piece and its ellipsis, and the style of the block that adds the ellipsis. */
  public record Cut(double room, Style style) {}

  /** The characters of the piece. */
  public String text() {
    return node.text().substring(source.start(), source.start() + source.length());
  }

  public TextPiece cutAt(Cut end) {
    return new TextPiece(node, source, style, box, drop, end, firstLine);
  }

  /** The part of the box between two shares of its length, from the left or the top. */
  Rect part(double from, double to) {
    return Fonts.isVertical(style)
        ? new Rect(box.x(), box.y() + from * box.height(), box.width(), (to - from) * box.height())
        : new Rect(box.x() + from * box.width(), box.y(), (to - from) * box.width(), box.height());
  }

  TextPiece with(Style other) {
    return new TextPiece(node, source, other, box, drop, cut, firstLine);
  }

  /** Whether it only ends a line. A line break in a field has no character. */
  public boolean isBreak() {
    return box.isEmpty() && text().matches("\n?");
  }
}
