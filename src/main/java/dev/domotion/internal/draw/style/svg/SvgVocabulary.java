package dev.domotion.internal.draw.style.svg;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.css.Colors;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.svg.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The allow-list for a page's inline SVG. Only what draws is on it: no script, handler, link, style
 * sheet or id, and no value that could name an address.
 */
final class SvgVocabulary {
  private static final Set<String> ELEMENTS =
      words(
          """
          g use path rect circle ellipse line polyline polygon
          linearGradient radialGradient stop pattern clipPath mask marker filter
          feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
          feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR
          feGaussianBlur feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting
          feSpotLight feTile feTurbulence""");

  private static final Set<String> ATTRIBUTES =
      words(
          """
          x y width height rx ry cx cy r x1 y1 x2 y2 fx fy fr d points pathLength
          fill-opacity fill-rule clip-rule stroke-opacity stroke-width stroke-linecap
          stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset paint-order
          vector-effect shape-rendering opacity filter clip-path mask-type overflow
          viewBox preserveAspectRatio spreadMethod offset stop-opacity orient refX refY
          gradientUnits patternUnits patternContentUnits clipPathUnits maskUnits maskContentUnits
          markerUnits markerWidth markerHeight filterUnits primitiveUnits
          color-interpolation-filters flood-opacity in in2 result mode type values operator
          k1 k2 k3 k4 order kernelMatrix divisor bias targetX targetY edgeMode preserveAlpha
          kernelUnitLength surfaceScale diffuseConstant specularConstant specularExponent
          scale xChannelSelector yChannelSelector azimuth elevation z pointsAtX pointsAtY pointsAtZ
          limitingConeAngle dx dy stdDeviation radius tableValues slope intercept amplitude
          exponent baseFrequency numOctaves seed stitchTiles""");

  private static final Set<String> REFERENCES =
      words("fill stroke filter clip-path mask marker-start marker-mid marker-end");

  /** Each colour, with the attribute that takes its alpha. */
  private static final Map<String, String> COLORS =
      Map.of(
          "fill", "fill-opacity",
          "stroke", "stroke-opacity",
          "stop-color", "stop-opacity",
          "flood-color", "flood-opacity",
          "lighting-color", "");

  private static final Set<String> PAINT_KEYWORDS = words("none context-fill context-stroke");

  /** Properties that have no attribute of their own. */
  private static final List<String> STYLES = List.of("mix-blend-mode", "isolation");

  // With no colon, slash, quote or backslash there is no way to spell an address but url().
  private static final Pattern PLAIN = Pattern.compile("[\\w\\s.,+%()#-]+");
  private static final Pattern ADDRESS = Pattern.compile("(?i)(url|src|image)\\(");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private SvgVocabulary() {}

  static boolean allows(String element) {
    return ELEMENTS.contains(element);
  }

  /** The attribute for a property that names a definition, or null when there is none. */
  static @Nullable String referenceAttribute(String property) {
    String attribute = property.equals("mask-image") ? "mask" : property;
    return REFERENCES.contains(attribute) ? attribute : null;
  }

  /** Those of some attributes that are allowed, with colours in a form that every viewer reads. */
  static Map<String, String> allowed(Map<String, String> attributes) {
    Map<String, String> kept = new LinkedHashMap<>();
    attributes.forEach(
        (name, value) -> {
          if (COLORS.containsKey(name)) {
            kept.put(name, value);
          } else if (ATTRIBUTES.contains(name) && isPlain(value)) {
            kept.put(name, SPACES.matcher(value).replaceAll(" ").strip());
          } else if (STYLES.contains(name) && value.matches("[a-z-]+")) {
            kept.merge("style", name + ":" + value, (a, b) -> a + ";" + b);
          }
        });
    for (String name : List.copyOf(kept.keySet())) {
      if (COLORS.containsKey(name) && !PAINT_KEYWORDS.contains(kept.get(name))) {
        respellColor(name, kept);
      }
    }
    kept.computeIfPresent(
        "color-interpolation-filters", (name, space) -> space.equals("linearrgb") ? null : "sRGB");
    kept.computeIfPresent(
        "shape-rendering",
        (name, hint) -> hint.matches("(?i)crispEdges|optimizeSpeed") ? "crispEdges" : null);
    return kept;
  }

  /** The colour that a value denotes, or null. */
  static @Nullable Color color(String value) {
    List<Value> components = Values.components(value);
    return components.isEmpty() ? null : Colors.parse(components.get(0));
  }

  /** The number that a value starts with, or a default. */
  static double number(String value, double absent) {
    List<Value> components = Values.components(value);
    return !components.isEmpty() && components.get(0) instanceof Value.Quantity quantity
        ? quantity.number()
        : absent;
  }

  private static void respellColor(String name, Map<String, String> attributes) {
    Color color = color(attributes.getOrDefault(name, ""));
    if (color == null) {
      attributes.remove(name);
      return;
    }
    attributes.put(name, Numbers.hex(color));
    String opacity = COLORS.getOrDefault(name, "");
    if (!color.isOpaque() && !opacity.isEmpty()) {
      double given = number(attributes.getOrDefault(opacity, ""), 1);
      attributes.put(opacity, Numbers.format(given * color.alpha()));
    }
  }

  private static boolean isPlain(String value) {
    return PLAIN.matcher(value).matches() && !ADDRESS.matcher(value).find();
  }

  private static Set<String> words(String list) {
    return Set.of(list.split("\\s+", -1));
  }
}
