package dev.domotion.internal.animate.timeline;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length that a user wrote; {@code unit} is "px", "%", "em" or "rem". */
public record Length(double amount, String unit) {
  static final Pattern SYNTAX = Pattern.compile("(" + CssText.NUMBER + ")(px|%|r?em)?");
  private static final double ROOT_FONT_SIZE = 16;

  /** Parses a length. A bare number is in pixels. */
  public static Length parse(String text) {
    Matcher match = SYNTAX.matcher(text.strip());
    if (!match.matches()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a length. Write it as 240px, -50% or 2em.");
    }
    return new Length(
        Double.parseDouble(match.group(1)), match.group(2) == null ? "px" : match.group(2));
  }

  /** The length in pixels, where 100% is {@code whole}. */
  public double pixels(double whole, double fontSize) {
    return amount
        * switch (unit) {
          case "%" -> whole / 100;
          case "em" -> fontSize;
          case "rem" -> ROOT_FONT_SIZE;
          default -> 1;
        };
  }
}
