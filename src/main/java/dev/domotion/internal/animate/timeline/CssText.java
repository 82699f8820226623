package dev.domotion.internal.animate.timeline;

import java.util.regex.Pattern;

/**
 * Checks the CSS that users write in an animation. It goes into a style sheet, where a mistake
 * would be ignored without a word and a stray brace would start a rule of its own.
 */
public final class CssText {
  static final String NUMBER = "[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)";

  private static final String UNIT_RANGE = "\\s*(?:0(?:\\.\\d+)?|\\.\\d+|1(?:\\.0+)?)\\s*";
  private static final String ANY = "\\s*" + NUMBER + "\\s*";
  private static final Pattern EASING =
      Pattern.compile(
          "linear|ease|ease-in|ease-out|ease-in-out|step-start|step-end"
              + ("|cubic-bezier\\(" + String.join(",", UNIT_RANGE, ANY, UNIT_RANGE, ANY) + "\\)")
              + "|steps\\(\\s*[1-9]\\d*\\s*(?:,\\s*(?:start|end|jump-(?:start|end|none|both))\\s*)?\\)"
              + "|linear\\([-+.,%\\d\\s]+\\)");
  private static final Pattern COLOR =
      Pattern.compile(
          "#(?:\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})|[a-z]+"
              + "|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\\([-+.,%/\\w\\s]+\\)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern OPACITY = Pattern.compile(UNIT_RANGE + "|(?:100|\\d\\d?)%");

  private CssText() {}

  /** The easing function, trimmed. */
  public static String easing(String text) {
    return require(
        EASING,
        text,
        "an easing. Use linear, ease, ease-in, ease-out, ease-in-out, cubic-bezier(...) or"
            + " steps(...).");
  }

  /** The colour, trimmed. Only a browser can tell whether a name is that of a colour. */
  public static String color(String text) {
    return require(COLOR, text, "a colour. Write it as #1a73e8, rgb(26 115 232) or navy.");
  }

  /** The opacity, trimmed. */
  public static String opacity(String text) {
    return require(OPACITY, text, "an opacity. Use a number from 0 to 1.");
  }

  private static String require(Pattern grammar, String text, String expectation) {
    if (!grammar.matcher(text.strip()).matches()) {
      throw new IllegalArgumentException("\"" + text + "\" is not " + expectation);
    }
    return text.strip();
  }
}
