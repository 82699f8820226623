package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Font;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Rect;
import java.text.Bidi;
import java.util.List;

/** Works out what Chromium shaped for a text box. */
final class ShapingRuns {
  private static final char SOFT_HYPHEN = '\u00ad';

  private ShapingRuns() {}

  static ShapingRun of(TextPiece piece) {
    Style style = piece.style();
    String text = piece.text();
    if (!style.is("white-space-collapse", "preserve")
        && !style.is("white-space-collapse", "break-spaces")) {
      text = text.replace('\t', ' ').replace('\r', ' ');
    }
    text = Joining.withContext(text.replace('\n', ' '), piece);
    Font font = Fonts.of(style, piece.node());
    if (!style.is("text-transform", piece.node().style().get("text-transform"))) {
      font = font.with("text-transform", style.get("text-transform"));
    }
    DomNode parent = piece.node().parent();
    boolean ruby = parent != null && parent.style().get("display").startsWith("ruby");
    font = ruby ? font.with("ruby-align", "space-around") : font;
    TextPiece.Cut cut = piece.cut();
    double length = font.vertical() ? piece.box().height() : piece.box().width();
    boolean hyphenated = isHyphenated(piece);
    return new ShapingRun(
        hyphenated ? text + hyphen(style) : text,
        font,
        isRightToLeft(piece),
        ruby || style.is("text-align", "justify") || text.contains(" ")
            ? Math.rint(length * 16) / 16
            : 0,
        cut == null
            ? null
            : new ShapingRun.Cut(
                cut.room(),
                Fonts.of(cut.style(), piece.node()),
                cut.style().is("direction", "rtl")),
        ShapingRun.Ink.TEXT,
        null);
  }

  /** Whether the line breaks inside a word at the end of the piece, and so shows a hyphen. */
  private static boolean isHyphenated(TextPiece piece) {
    String all = piece.node().text();
    int end = piece.source().start() + piece.source().length();
    if (end == 0 || end >= all.length() || piece.style().is("hyphens", "none")) {
      return false;
    }
    boolean soft = all.charAt(end - 1) == SOFT_HYPHEN;
    boolean automatic =
        piece.style().is("hyphens", "auto")
            && isHyphenable(all.charAt(end - 1))
            && isHyphenable(all.charAt(end));
    Rect here = piece.source().bounds();
    return (soft || automatic)
        && piece.node().textBoxes().stream()
            .anyMatch(next -> next.start() == end && Math.abs(next.bounds().y() - here.y()) > 1);
  }

  private static boolean isHyphenable(char character) {
    return Character.isLowerCase(character) || Character.isUpperCase(character);
  }

  private static String hyphen(Style style) {
    List<Value> chosen = style.components("hyphenate-character");
    return !chosen.isEmpty() && chosen.get(0) instanceof Value.Quoted quoted ? quoted.text() : "-";
  }

  // A box has one bidi level, but the snapshot does not say which. Its text and neighbours do.
  private static boolean isRightToLeft(TextPiece piece) {
    Style style = piece.style();
    boolean base = style.is("direction", "rtl");
    if (style.get("unicode-bidi").contains("override")) {
      return base;
    }
    String all = piece.node().text();
    if (piece.source().length() == 0 || (!base && all.chars().allMatch(code -> code < 0x590))) {
      return base;
    }
    int paragraph = base ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT;
    Bidi bidi =
        new Bidi(
            all.replace('\n', ' '),
            style.is("unicode-bidi", "plaintext")
                ? Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT
                : paragraph);
    int at = piece.source().start();
    int end = at + piece.source().length();
    while (at < end - 1 && !Character.isLetterOrDigit(all.codePointAt(at))) {
      at++;
    }
    return bidi.getLevelAt(at) % 2 == 1;
  }
}
