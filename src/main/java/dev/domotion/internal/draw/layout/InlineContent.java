package dev.domotion.internal.draw.layout;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.TextBox;
import dev.domotion.internal.draw.style.text.Line;
import dev.domotion.internal.draw.style.text.TextPiece;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The text and the atomic boxes that a block lays out in lines, in paragraphs between its blocks.
 */
final class InlineContent {
  private final DocumentView view;
  private final DomNode block;
  private final List<List<Item>> paragraphs = new ArrayList<>();

  /** A piece of text, or else an element: a line break, an image or an inline block. */
  record Item(DomNode node, Rect box, @Nullable TextPiece piece) {
    boolean isBreak() {
      return piece == null ? node.is("br") : piece.isBreak();
    }

    boolean isAtom() {
      return piece == null && !isBreak();
    }
  }

  InlineContent(DomNode block, DocumentView view) {
    this.view = view;
    this.block = block;
    paragraphs.add(new ArrayList<>());
    collect(block);
  }

  /** The block whose lines a node is on. */
  static DomNode blockOf(DomNode node) {
    DomNode block = Objects.requireNonNull(node.parent());
    while (block.parent() != null && (block.bounds() == null || BoxKinds.isInlineBox(block))) {
      block = block.parent();
    }
    return block;
  }

  List<List<Item>> paragraphs() {
    return paragraphs;
  }

  /** The line that holds a box of a node. One that is on no line gets a line to itself. */
  Line lineOf(DomNode node, Rect box) {
    for (List<Item> paragraph : paragraphs) {
      for (int i = 0; i < paragraph.size(); i++) {
        if (paragraph.get(i).node().equals(node) && paragraph.get(i).box().equals(box)) {
          return lineAround(paragraph, i);
        }
      }
    }
    return new Line(block, List.of(), List.of(), null);
  }

  private Line lineAround(List<Item> paragraph, int index) {
    int from = index;
    int to = index + 1;
    while (from > 0 && shareALine(paragraph.get(from - 1), paragraph.get(from))) {
      from--;
    }
    while (to < paragraph.size() && shareALine(paragraph.get(to - 1), paragraph.get(to))) {
      to++;
    }
    List<Item> items = paragraph.subList(from, to);
    Item last = items.get(items.size() - 1);
    TextPiece piece = last.piece();
    boolean open =
        !last.isAtom()
            && !(to == paragraph.size() && BoxKinds.isAtomicInline(block) && !last.isBreak())
            && !block.style().is("text-overflow", "ellipsis");
    return new Line(
        block,
        items.stream().filter(item -> !item.isAtom()).map(InlineContent::asText).toList(),
        items.stream().filter(Item::isAtom).map(InlineContent::marginBox).toList(),
        open ? new Line.End(last.node(), piece == null ? 0 : piece.source().start()) : null);
  }

  private static TextPiece asText(Item item) {
    TextPiece piece = item.piece();
    return piece != null
        ? piece
        : new TextPiece(
            item.node(),
            new TextBox(item.box(), 0, 0),
            item.node().style(),
            item.box(),
            0,
            null,
            null);
  }

  private static Rect marginBox(Item atom) {
    return atom.box().inset(atom.node().style().sides("margin-", "").times(-1));
  }

  // Boxes on neighbouring lines may overlap too, but only a little, or else they overlap along it.
  private static boolean shareALine(Item first, Item second) {
    Rect a = first.box();
    Rect b = second.box();
    double across = Math.min(a.bottom(), b.bottom()) - Math.max(a.y(), b.y());
    double along = Math.min(a.right(), b.right()) - Math.max(a.x(), b.x());
    return !first.isBreak() && across > 0.3 * Math.min(a.height(), b.height()) && along < 1;
  }

  private void collect(DomNode parent) {
    for (DomNode child : BoxKinds.paintedChildren(parent)) {
      List<Item> items = paragraphs.get(paragraphs.size() - 1);
      Rect box = view.boxOf(child);
      if (child.is(DomNode.TEXT)) {
        view.lines().piecesOf(child).stream()
            .sorted(Comparator.comparingInt(piece -> piece.source().start()))
            .forEach(piece -> items.add(new Item(child, piece.box(), piece)));
        continue;
      }
      if (box == null
          || BoxKinds.isOutOfFlow(child)
          || BoxKinds.isFloat(child)
          || isOutsideMarker(child)) {
        continue;
      }
      if (child.is("br") || BoxKinds.isAtomicInline(child)) {
        items.add(new Item(child, box, null));
      } else if (BoxKinds.isInlineBox(child)) {
        collect(child);
      } else if (!items.isEmpty()) {
        paragraphs.add(new ArrayList<>());
      }
    }
  }

  private static boolean isOutsideMarker(DomNode node) {
    return node.is("::marker") && !BoxKinds.isInlineBox(node);
  }
}
