package dev.domotion.internal.verdict.explain;

import java.util.Arrays;

/** Cuts a page's texts and values down to what fits a line of a message. */
final class Excerpts {
  private static final int NAME_LENGTH = 24;
  private static final int VALUE_LENGTH = 56;
  private static final int LEAD_IN = 16;

  private Excerpts() {}

  /** The start of a text, by which a reader knows its element. */
  static String start(String text) {
    return cut(text.codePoints().toArray(), 0, NAME_LENGTH);
  }

  /** The part of a value in which it first differs from another. */
  static String against(String value, String other) {
    int[] points = value.codePoints().toArray();
    int[] others = other.codePoints().toArray();
    int difference = Arrays.mismatch(points, others);
    boolean fits =
        Math.max(points.length, others.length) <= VALUE_LENGTH
            || difference < VALUE_LENGTH - LEAD_IN;
    return cut(points, fits ? 0 : difference - LEAD_IN, VALUE_LENGTH);
  }

  private static String cut(int[] points, int from, int length) {
    int count = Math.min(length, points.length - from);
    return (from > 0 ? "…" : "")
        + new String(points, from, count)
        + (from + count < points.length ? "…" : "");
  }
}
