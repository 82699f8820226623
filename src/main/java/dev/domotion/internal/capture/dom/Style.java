package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.css.Colors;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.geom.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The computed style of one box: a value for each of {@link Properties#NAMES}. Immutable. */
public final class Style {
  /** The style of a node without a box. Every value is empty. */
  public static final Style NONE = of(name -> "");

  private static final Pattern PIXELS =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(-?[\\d.]+(?:e[+-]?\\d+)?)px");

  private final List<String> values;

  private Style(List<String> values) {
    this.values = values;
  }

  /** A style from its values, in the order of {@link Properties#NAMES}. */
  public static Style of(List<String> values) {
    return new Style(List.copyOf(values));
  }

  /** A style that takes each property's value from a function. */
  public static Style of(UnaryOperator<String> valueOf) {
    return new Style(Properties.NAMES.stream().map(valueOf).toList());
  }

  /** The value as Chromium serialises it. */
  public String get(String property) {
    return values.get(Properties.position(property));
  }

  public boolean is(String property, String value) {
    return get(property).equals(value);
  }

  /** Whether the value is something other than {@code none}. */
  public boolean has(String property) {
    String value = get(property);
    return !value.isEmpty() && !value.equals("none");
  }

  /** The space-separated components of a value. */
  public List<Value> components(String property) {
    return Values.components(get(property));
  }

  /** The comma-separated items of a value. */
  public List<List<Value>> items(String property) {
    return Values.items(get(property));
  }

  /** A number or a length in pixels; zero for a keyword. */
  public double number(String property) {
    return length(property, 0);
  }

  /** A length in pixels, where 100% is {@code whole}; zero for a keyword. */
  public double length(String property, double whole) {
    List<Value> components = is(property, "0px") ? List.of() : components(property);
    return components.isEmpty() ? 0 : Lengths.resolve(components.get(0), whole);
  }

  /** The four sides of a property, such as {@code sides("border-", "-width")}. */
  public Insets sides(String prefix, String suffix) {
    return new Insets(
        number(prefix + "top" + suffix),
        number(prefix + "right" + suffix),
        number(prefix + "bottom" + suffix),
        number(prefix + "left" + suffix));
  }

  /** A colour; transparent when the value is none. */
  public Color color(String property) {
    List<Value> components = components(property);
    Color color = components.isEmpty() ? null : Colors.parse(components.get(0));
    return color == null ? Color.TRANSPARENT : color;
  }

  /** This style with one value replaced. */
  public Style with(String property, String value) {
    List<String> changed = new ArrayList<>(values);
    changed.set(Properties.position(property), value);
    return of(changed);
  }

  /** This style with its pixel lengths scaled: computed values leave CSS {@code zoom} out. */
  public Style zoomed(double zoom) {
    return zoom == 1 ? this : of(values.stream().map(value -> zoomed(value, zoom)).toList());
  }

  private static String zoomed(String value, double zoom) {
    return PIXELS
        .matcher(value)
        .replaceAll(
            match ->
                match.group(1) == null
                    ? Matcher.quoteReplacement(match.group())
                    : (float) (Double.parseDouble(match.group(1)) * zoom) + "px");
  }
}
