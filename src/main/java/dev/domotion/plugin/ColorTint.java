package dev.domotion.plugin;

import java.math.BigDecimal;

/**
 * Gives the finished SVG the hue and saturation of one colour, and keeps its light and shade, as
 * CSS's blend mode {@code color} does. Its name is {@code color-tint}.
 */
public final class ColorTint implements Plugin {
  private final String color;
  private final String strength;

  private ColorTint(String color, String strength) {
    this.color = color;
    this.strength = strength;
  }

  /**
   * Creates the plugin.
   *
   * @param rgb the colour, as {@code 0xRRGGBB}
   * @param strength from 0, which changes nothing, to 1
   * @return the plugin
   * @throws IllegalArgumentException if the strength is out of that range
   */
  public static ColorTint of(int rgb, double strength) {
    if (!(strength >= 0 && strength <= 1)) {
      throw new IllegalArgumentException(
          "A tint's strength runs from 0 to 1, as in 0.4, not " + strength + ".");
    }
    return new ColorTint(
        "#%06x".formatted(rgb & 0xffffff), BigDecimal.valueOf(strength).toPlainString());
  }

  @Override
  public String name() {
    return "color-tint";
  }

  @Override
  public void afterPaint(SvgElement svg) {
    SvgElement filter = WholeFilter.addTo(svg, name(), color + strength);
    filter.append("feFlood").set("flood-color", color).set("flood-opacity", strength);
    filter.append("feBlend").set("in2", "SourceGraphic").set("mode", "color");
    // What was transparent stays so.
    filter.append("feComposite").set("in2", "SourceGraphic").set("operator", "atop");
  }
}
