package dev.domotion.internal.draw.scene;

import org.jspecify.annotations.Nullable;

/**
 * Text on one line, in one font and direction: the unit of shaping.
 *
 * @param width the length that justification stretched it to; zero or less leaves it as it is
 * @param cut where an ellipsis ends it, if one does
 * @param ink which part of it is wanted
 * @param formula what takes the place of the text in a run of MathML
 */
public record ShapingRun(
    String text,
    Font font,
    boolean rightToLeft,
    double width,
    @Nullable Cut cut,
    Ink ink,
    @Nullable Formula formula) {
  /** The parts of a run that have colours of their own. */
  public enum Ink {
    TEXT,
    ELLIPSIS,
    EMPHASIS,
    DECORATION
  }

  /**
   * The room that the run and its ellipsis have, with the font and the direction of their block.
   */
  public record Cut(double room, Font font, boolean rightToLeft) {}

  /** Plain left-to-right text. */
  public static ShapingRun of(String text, Font font) {
    return new ShapingRun(text, font, false, 0, null, Ink.TEXT, null);
  }

  /** Whether the run is anchored at the right of its box, where its line or its text starts. */
  public boolean anchoredRight() {
    return !font.vertical() && (cut == null ? rightToLeft : cut.rightToLeft());
  }

  /** Another part of this run, in a font that may add to this one's declarations. */
  public ShapingRun part(Ink other, Font otherFont) {
    return new ShapingRun(text, otherFont, rightToLeft, width, cut, other, formula);
  }
}
