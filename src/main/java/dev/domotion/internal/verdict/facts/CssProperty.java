package dev.domotion.internal.verdict.facts;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How CSS properties depend on one another, which tells a cause from its consequences. */
public final class CssProperty {
  /** The shorthands that stand for four sides or corners, with their longhands. */
  public static final Map<String, List<String>> SHORTHANDS = shorthands();

  private static final Pattern INHERITED =
      Pattern.compile(
          "color|color-scheme|accent-color|visibility|direction|writing-mode|line-height|fill|stroke"
              + "|font-.*|letter-spacing|word-spacing|white-space-.*|hyphen.*|list-style-.*"
              + "|text-(align|indent|transform|shadow|rendering|orientation|combine-upright)"
              + "|text-(wrap|underline|emphasis)-.*|text-decoration-skip-ink|paint-order"
              + "|-webkit-(locale|text-.*)|image-rendering"
              + "|border-(collapse|spacing)|empty-cells|caption-side");
  private static final Pattern CURRENT_COLOR =
      Pattern.compile("(border-|outline|column-rule|text-|-webkit-text-).*-color");
  private static final Pattern PAINT_ONLY =
      Pattern.compile(
          ".*(color|background|shadow|radius|opacity|outline|filter|mask|clip|blend|isolation"
              + "|decoration|underline|visibility|z-index|fill|stroke|object-|image-|highlight|draw|reflect|corner-|checked|indeterminate|picture|pixels|definitions).*");
  private static final Pattern RESOLVED_BY_LAYOUT =
      Pattern.compile("margin-.*|top|right|bottom|left|grid-template-.*");

  private static final Pattern ARRANGES =
      Pattern.compile(
          "(overflow|align|justify|flex|grid|margin|padding).*|.*gap|position|float|box-sizing");

  private static final Pattern ALIAS =
      Pattern.compile(
          "(margin|padding|inset|border|overflow)-(inline|block|start|end).*|(background|(-webkit-)?mask)-(position|repeat)-[xy]"
              + "|font-(variant|synthesis)-.*|border-(horizontal|vertical)-spacing|-webkit-border-.*");

  private CssProperty() {}

  /** Whether an element that does not set it takes its parent's value. */
  public static boolean isInherited(String property) {
    return INHERITED.matcher(property).matches();
  }

  /** Whether an element that does not set it takes the value of {@code color}. */
  public static boolean followsColor(String property) {
    return CURRENT_COLOR.matcher(property).matches();
  }

  /** Whether a change to it can move or resize something. */
  public static boolean affectsLayout(String property) {
    return !PAINT_ONLY.matcher(property).matches();
  }

  /** Whether it shows only by where it puts boxes and where it cuts them. */
  public static boolean onlyArranges(String property) {
    return ARRANGES.matcher(property).matches();
  }

  /** Whether a declaration of one property can set the computed value of another. */
  public static boolean areRelated(String declared, String computed) {
    return family(declared).equals(family(computed)) || declared.equals("all");
  }

  private static String family(String property) {
    String first = property.replaceFirst("^-webkit-", "").split("-", 2)[0];
    return first.matches("top|right|bottom|left") ? "inset" : first;
  }

  /** Whether it only stands for a physical property, whose computed value the facts have. */
  public static boolean isAlias(String property) {
    return ALIAS.matcher(property).matches();
  }

  /** Whether it paints beyond the element's box. */
  public static boolean paintsOutside(String property) {
    return property.endsWith("shadow")
        || property.startsWith("outline")
        || property.equals("filter")
        || property.endsWith("reflect");
  }

  /** Whether Chromium reports what layout made of {@code auto}: CSSOM, "resolved values". */
  public static boolean isResolvedByLayout(String property) {
    return RESOLVED_BY_LAYOUT.matcher(property).matches();
  }

  private static Map<String, List<String>> shorthands() {
    Map<String, List<String>> all = new TreeMap<>();
    all.put("margin", sides("margin-", ""));
    all.put("padding", sides("padding-", ""));
    all.put("border-width", sides("border-", "-width"));
    all.put("border-style", sides("border-", "-style"));
    all.put("border-color", sides("border-", "-color"));
    all.put(
        "border-radius",
        Stream.of("top-left", "top-right", "bottom-right", "bottom-left")
            .map(corner -> "border-" + corner + "-radius")
            .toList());
    return Collections.unmodifiableMap(all);
  }

  private static List<String> sides(String prefix, String suffix) {
    return Stream.of("top", "right", "bottom", "left").map(side -> prefix + side + suffix).toList();
  }
}
