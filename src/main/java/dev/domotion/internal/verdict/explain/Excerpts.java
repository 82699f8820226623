package dev.domotion.internal.verdict.explain;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Cuts a page's texts and values down to what fits a line of a message. */
final class Excerpts {
  private static final int NAME_LENGTH = 24;
  private static final int VALUE_LENGTH = 56;
  private static final int LEAD_IN = 16;

  /** Cyrillic and Greek letters, and the Latin ones that they pass for. */
  private static final String TWINS = "аеорсухіАВЕКМНОРСТХοΑΒΕΗΙΚΜΝΟΡΤΧ";

  private static final String LATIN = "aeopcyxiABEKMHOPCTXoABEHIKMNOPTX";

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
    String excerpt = cut(points, fits ? 0 : difference - LEAD_IN, VALUE_LENGTH);
    return looksTheSame(value, other) ? spelledOut(excerpt, other) : excerpt;
  }

  /** The end of a selector, which says most about its element. */
  static String selector(String selector) {
    String plain = selector.replaceAll(":is\\(([^(),\\s]+)\\)", "$1");
    int[] points = plain.codePoints().toArray();
    return cut(points, Math.max(0, points.length - VALUE_LENGTH), VALUE_LENGTH);
  }

  static String quote(String text) {
    return '"' + text + '"';
  }

  private static boolean looksTheSame(String one, String other) {
    return skeleton(one).equals(skeleton(other));
  }

  /** A text with one sign for all that look alike. */
  private static String skeleton(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("[\\p{Cf}\\p{Z}\\x{FE00}-\\x{FE0F}]", "")
            .replaceAll("[\\p{Pd}−]", "-")
            .replaceAll("[‘’′`]", "'")
            .replaceAll("[“”]", "\"");
    return plain
        .codePoints()
        .map(point -> TWINS.indexOf(point) < 0 ? point : LATIN.charAt(TWINS.indexOf(point)))
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  /** Gives the number of each character beyond ASCII that the other text lacks. */
  private static String spelledOut(String excerpt, String other) {
    return excerpt
        .codePoints()
        .mapToObj(
            point ->
                point < 0x80 || point == '…' || other.indexOf(point) >= 0
                    ? Character.toString(point)
                    : String.format(Locale.ROOT, "<U+%04X>", point))
        .collect(Collectors.joining());
  }

  private static String cut(int[] points, int from, int length) {
    int count = Math.min(length, points.length - from);
    return (from > 0 ? "…" : "")
        + new String(points, from, count)
        + (from + count < points.length ? "…" : "");
  }
}
