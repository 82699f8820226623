package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A group of glyphs, as the text painter writes it.
 *
 * @param group the element
 * @param scale the scale of its transform
 * @param origin the translation of its transform, as written
 * @param unit how many pixels of the picture a unit of its glyphs takes
 */
record GlyphGroup(Element group, double scale, String origin, double unit) {
  private static final Pattern TRANSFORM =
      Pattern.compile("matrix\\((0\\.\\d+) 0 0 \\1 (\\S+ \\S+)\\)");
  private static final Pattern MATRIX =
      Pattern.compile("matrix\\((-?\\d+\\.?\\d*) (-?\\d+\\.?\\d*) ");
  private static final Set<String> ATTRIBUTES =
      Set.of("aria-label", "transform", "fill", "fill-opacity");
  private static final Set<String> GLYPH_ATTRIBUTES = Set.of("href", "x", "y");

  /** The runs whose units can change, given the definitions by {@code #id}. */
  static List<GlyphGroup> in(Element root, Map<String, Element> definitions) {
    List<GlyphGroup> runs = new ArrayList<>();
    collect(root, 1, definitions, runs);
    return runs;
  }

  /** Where a {@code use} puts its glyph. */
  static Point positionOf(Element use) {
    return new Point(
        Double.parseDouble(use.attributes().getOrDefault("x", "0")),
        Double.parseDouble(use.attributes().getOrDefault("y", "0")));
  }

  static String value(Element element, String attribute) {
    return element.attributes().getOrDefault(attribute, "");
  }

  private static void collect(
      Element parent,
      double magnification,
      Map<String, Element> definitions,
      List<GlyphGroup> runs) {
    for (Element child : parent.children()) {
      // A stroke's width and a gradient's place are given in the units that would change.
      if (!child.name().equals("g")
          || child.get("stroke") != null
          || value(child, "fill").startsWith("url")) {
        continue;
      }
      Matcher run = TRANSFORM.matcher(value(child, "transform"));
      Matcher matrix = MATRIX.matcher(value(child, "transform"));
      if (run.matches()
          && ATTRIBUTES.containsAll(child.attributes().keySet())
          && child.children().stream().allMatch(use -> isGlyph(use, definitions))) {
        double scale = Double.parseDouble(run.group(1));
        runs.add(new GlyphGroup(child, scale, run.group(2), scale * magnification));
      } else {
        double own =
            matrix.lookingAt()
                ? Math.hypot(
                    Double.parseDouble(matrix.group(1)), Double.parseDouble(matrix.group(2)))
                : 1;
        collect(child, magnification * own, definitions, runs);
      }
    }
  }

  private static boolean isGlyph(Element use, Map<String, Element> definitions) {
    Element definition = definitions.get(value(use, "href"));
    return GLYPH_ATTRIBUTES.containsAll(use.attributes().keySet())
        && definition != null
        && definition.name().matches("path|g|image");
  }
}
