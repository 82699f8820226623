package dev.domotion.internal.animate.timeline;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.draw.optimize.References;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import dev.domotion.internal.support.svg.SvgParser;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Someone else's SVG, made fit to stand inside ours: it runs, loads and disturbs nothing. */
public final class ForeignSvg {
  private static final Set<String> ANIMATIONS =
      Set.of("set", "animate", "animateMotion", "animateTransform");
  private static final Pattern ALLOWED =
      Pattern.compile(
          "svg|g|a|switch|defs|symbol|use|path|rect|circle|ellipse|line|polyline|polygon|image|style"
              + "|linearGradient|radialGradient|stop|pattern|clipPath|mask|marker|filter|fe[A-Z]\\w+"
              + "|mpath|"
              + String.join("|", ANIMATIONS));
  private static final Pattern SIZE =
      Pattern.compile("\\s*(\\d*\\.?\\d+)\\s*(px|pt|pc|mm|cm|in)?\\s*");
  private static final Map<String, Double> PIXELS_PER_UNIT =
      Map.of("px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);

  /** The id in a timing value such as {@code intro.end+1s}. */
  private static final Pattern TIMING_ID = Pattern.compile("(^|;)\\s*(?=[A-Za-z_][\\w-]*\\.)");

  private final Element source;

  private ForeignSvg(Element source) {
    this.source = source;
  }

  /** Parses markup, or throws {@link IllegalArgumentException} with what is wrong. */
  public static ForeignSvg parse(String markup) {
    Element root;
    try {
      root = SvgParser.parse(markup);
    } catch (DomotionException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    if (!localName(root).equals("svg")) {
      throw new IllegalArgumentException(
          "Its root element is " + root.name() + ". Name an SVG file.");
    }
    return new ForeignSvg(root);
  }

  /** Whether it has text, which {@link #inline} leaves out: only a browser can outline it. */
  public boolean hasText() {
    return source.subtree().stream().anyMatch(element -> localName(element).equals("text"));
  }

  /** Whether it has animations of its own. */
  public boolean moves() {
    return source.subtree().stream()
        .anyMatch(e -> ANIMATIONS.contains(localName(e)) || e.text().contains("@keyframes"));
  }

  /** Whether it has a style sheet or a timeline, so that two copies cannot be one. */
  public boolean isStateful() {
    return moves()
        || source.subtree().stream().anyMatch(element -> localName(element).equals("style"));
  }

  /** The area that it draws in; that of the box if it does not say. */
  public String viewBox(Rect box) {
    String own = source.get("viewBox");
    return own != null
        ? own
        : Numbers.list(0, 0, size("width", box.width()), size("height", box.height()));
  }

  /** A clean copy that is scaled to fit a box. Its ids and its styles are kept to a namespace. */
  public Element inline(String namespace, Rect box) {
    List<String> sheets =
        source.subtree().stream()
            .filter(e -> localName(e).equals("style"))
            .map(Element::text)
            .toList();
    StyleScope scope = new StyleScope(namespace, sheets);
    Element svg = cleaned(source, scope);
    References.rename(svg, scope::name);
    svg.at(box).set("viewBox", viewBox(box));
    return sheets.isEmpty() ? svg : Element.of("g").set("class", namespace).add(svg);
  }

  private static Element cleaned(Element element, StyleScope scope) {
    String name = localName(element);
    Element copy = Element.of(name.equals("a") ? "g" : name);
    if (name.equals("style")) {
      return copy.text(scope.sheet(element.text()));
    }
    element
        .attributes()
        .forEach((attribute, value) -> copyAttribute(attribute, value, copy, scope));
    element.children().stream()
        .filter(ForeignSvg::isAllowed)
        .forEach(child -> copy.add(cleaned(child, scope)));
    return copy;
  }

  private static void copyAttribute(String attribute, String value, Element to, StyleScope scope) {
    if (References.isLink(attribute)) {
      boolean picture = to.name().matches("image|feImage") && value.startsWith("data:image/");
      if (picture || (value.startsWith("#") && !to.name().equals("g"))) {
        to.set("href", value);
      }
    } else if (attribute.equals("begin") || attribute.equals("end")) {
      to.set(attribute, TIMING_ID.matcher(value).replaceAll("$1" + scope.name("")));
    } else if (attribute.equals("style")) {
      to.set(attribute, scope.declarations(value));
    } else if (!isHandler(attribute) && !attribute.matches("xmlns|.*:.*")) {
      to.set(attribute, attribute.startsWith("aria-") ? value : StyleScope.withoutLinks(value));
    }
  }

  private static boolean isAllowed(Element element) {
    String animated = Objects.requireNonNullElse(element.get("attributeName"), "").strip();
    return ALLOWED.matcher(localName(element)).matches()
        && !References.isLink(animated)
        && !isHandler(animated);
  }

  private static boolean isHandler(String attribute) {
    return attribute.toLowerCase(Locale.ROOT).startsWith("on");
  }

  private static String localName(Element element) {
    return element.name().substring(element.name().indexOf(':') + 1);
  }

  private double size(String attribute, double fallback) {
    Matcher size = SIZE.matcher(Objects.requireNonNullElse(source.get(attribute), ""));
    return size.matches()
        ? Double.parseDouble(size.group(1))
            * PIXELS_PER_UNIT.getOrDefault(Objects.requireNonNullElse(size.group(2), "px"), 1.0)
        : fallback;
  }
}
