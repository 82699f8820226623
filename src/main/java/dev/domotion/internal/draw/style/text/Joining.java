package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.TextBox;

/** Keeps Arabic letters joined where markup splits a word, as it does to highlight a match. */
final class Joining {
  private static final String JOINER = "\u200d";
  // Letters that join only to the one before them (Unicode's ArabicShaping.txt, type R), and hamza.
  private static final String ENDING = "ءآأؤإاةدذرزوٱڈڑژۀۃے";

  private Joining() {}

  /** A piece's text, with a zero-width joiner at each end that touches a letter of another node. */
  static String withContext(String text, TextPiece piece) {
    if (text.isEmpty()) {
      return text;
    }
    char first = text.charAt(0);
    char last = text.charAt(text.length() - 1);
    TextBox box = piece.source();
    boolean starts = box.start() == 0 && isLetter(first);
    boolean ends = box.start() + box.length() == piece.node().text().length() && isLetter(last);
    String before = starts ? neighbour(piece.node(), -1) : "";
    String after = ends ? neighbour(piece.node(), 1) : "";
    return (!before.isEmpty() && joins(before.charAt(before.length() - 1), first) ? JOINER : "")
        + text
        + (!after.isEmpty() && joins(last, after.charAt(0)) ? JOINER : "");
  }

  private static boolean joins(char earlier, char later) {
    return isLetter(earlier) && isLetter(later) && ENDING.indexOf(earlier) < 0 && later != 'ء';
  }

  private static boolean isLetter(char character) {
    return Character.isLetter(character)
        && Character.UnicodeBlock.ARABIC.equals(Character.UnicodeBlock.of(character));
  }

  /** The text of the node before or after one, through inline boxes only. */
  private static String neighbour(DomNode node, int direction) {
    DomNode parent = node.parent();
    if (parent == null) {
      return "";
    }
    int index = parent.children().indexOf(node) + direction;
    if (index < 0 || index >= parent.children().size()) {
      return isInline(parent) ? neighbour(parent, direction) : "";
    }
    DomNode next = parent.children().get(index);
    while (isInline(next) && !next.children().isEmpty()) {
      next = next.children().get(direction < 0 ? next.children().size() - 1 : 0);
    }
    return next.text();
  }

  private static boolean isInline(DomNode node) {
    return node.isElement() && node.style().is("display", "inline");
  }
}
