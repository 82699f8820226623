package dev.domotion.internal.verdict.facts;

import dev.domotion.internal.support.io.Hashes;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells a page's values briefly, and the same way in every run and on every machine. */
public final class StableValues {
  private static final int MAX_LENGTH = 1_000;
  private static final int START_LENGTH = 60;
  private static final Pattern RGB =
      Pattern.compile("rgba?\\((\\d{1,3}), (\\d{1,3}), (\\d{1,3})(?:, (\\d(?:\\.\\d+)?))?\\)");
  private static final Pattern URL = Pattern.compile("url\\(\"((?:[^\"\\\\]++|\\\\.)*+)\"\\)");
  private static final Pattern DECLARED_URL =
      Pattern.compile(
          "url\\((\\s*+(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|[^)]*+)\\s*+)\\)");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cc}]+");
  private static final Pattern QUERY = Pattern.compile("[?;][^#]*");

  private static final Pattern FRACTION = Pattern.compile("\\d+\\.\\d+");

  /** Versions of Chromium convert colours alike to about four digits. */
  private static final double ROUNDING = 5e-4;

  private StableValues() {}

  /** A computed value, with colours in hexadecimal and addresses cut down. */
  public static String css(String value) {
    if (value.indexOf('(') < 0) {
      return brief(value);
    }
    String addressed =
        URL.matcher(value)
            .replaceAll(url -> Matcher.quoteReplacement("url(" + address(url.group(1)) + ")"));
    return brief(RGB.matcher(addressed).replaceAll(StableValues::hex));
  }

  /** The text of declarations, with addresses cut down. It is still valid CSS. */
  static String declared(String text) {
    return !text.contains("url(")
        ? text
        : DECLARED_URL
            .matcher(text)
            .replaceAll(
                url -> {
                  String name = address(url.group(1).strip().replaceAll("^[\"']|[\"']$", ""));
                  return Matcher.quoteReplacement(
                      "url(\"" + name.replaceAll("[\"\\\\]", "") + "\")");
                });
  }

  /** An address's file name and fragment: its port, folder and query differ between runs. */
  public static String address(String url) {
    if (url.startsWith("data:")) {
      return "data:" + digest(url);
    }
    if (url.startsWith("blob:")) {
      return "blob:";
    }
    String path = QUERY.matcher(url).replaceFirst("");
    return brief(path.substring(path.lastIndexOf('/') + 1));
  }

  /** Whether two values differ at most by the rounding of their fractions. */
  public static boolean equivalent(String one, String other) {
    if (one.equals(other)) {
      return true;
    }
    if (!FRACTION.matcher(one).replaceAll("~").equals(FRACTION.matcher(other).replaceAll("~"))) {
      return false;
    }
    Matcher first = FRACTION.matcher(one);
    Matcher second = FRACTION.matcher(other);
    while (first.find() && second.find()) {
      double number = Double.parseDouble(first.group());
      if (Math.abs(number - Double.parseDouble(second.group())) > number * ROUNDING) {
        return false;
      }
    }
    return true;
  }

  /** Text on one line. */
  static String text(String text) {
    return SPACE.matcher(text).replaceAll(" ").strip();
  }

  /** The value itself, or the start and a digest of a long one. */
  static String brief(String value) {
    return value.length() <= MAX_LENGTH
        ? value
        : value.substring(0, value.offsetByCodePoints(0, START_LENGTH)) + "…" + digest(value);
  }

  public static String digest(String value) {
    return Hashes.sha256(value).substring(0, 8);
  }

  private static String hex(MatchResult rgb) {
    int red = Integer.parseInt(rgb.group(1));
    int green = Integer.parseInt(rgb.group(2));
    int blue = Integer.parseInt(rgb.group(3));
    String opaque = String.format(Locale.ROOT, "#%02x%02x%02x", red, green, blue);
    if (rgb.group(4) == null) {
      return opaque;
    }
    long alpha = Math.round(Double.parseDouble(rgb.group(4)) * 255);
    return alpha == 0 ? "transparent" : opaque + String.format(Locale.ROOT, "%02x", alpha);
  }
}
