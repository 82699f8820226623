package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.support.svg.Element;
import java.util.Set;
import java.util.regex.Pattern;

/** Drops the characters and the attributes of an element that say nothing. */
final class ShortValues {
  private static final Set<String> NUMERIC =
      Set.of(
          "d",
          "points",
          "transform",
          "gradientTransform",
          "patternTransform",
          "x",
          "y",
          "width",
          "height",
          "rx",
          "ry",
          "offset",
          "opacity",
          "fill-opacity",
          "stroke-opacity",
          "stop-opacity",
          "stroke-width",
          "stdDeviation");

  /** Elements whose x and y are 0 when left out, which a filter's or a mask's are not. */
  private static final Set<String> AT_ORIGIN = Set.of("rect", "use");

  private static final Pattern LEADING_ZERO = Pattern.compile("(?<![\\d.])0(?=\\.\\d)");
  private static final Pattern NEEDLESS_SPACE = Pattern.compile("(?<=\\.\\d{1,7}) (?=\\.\\d)");

  private ShortValues() {}

  static void apply(Element element) {
    if (AT_ORIGIN.contains(element.name())) {
      element.attributes().remove("x", "0");
      element.attributes().remove("y", "0");
    }
    element.attributes().remove("data-canvas");
    // The label of an icon font's glyph is a private code, which reads as nothing.
    element
        .attributes()
        .computeIfPresent(
            "aria-label", (name, label) -> label.matches("[\\s\\p{Co}]*") ? null : label.strip());
    element
        .attributes()
        .replaceAll((name, value) -> NUMERIC.contains(name) ? shortened(name, value) : value);
  }

  private static String shortened(String name, String value) {
    // The flags of an arc need no separator, so there "0.5" may be a flag and a half.
    if (name.equals("d") && (value.contains("a") || value.contains("A"))) {
      return value;
    }
    String numbers = LEADING_ZERO.matcher(value).replaceAll("");
    return name.equals("d") ? NEEDLESS_SPACE.matcher(numbers).replaceAll("") : numbers;
  }
}
