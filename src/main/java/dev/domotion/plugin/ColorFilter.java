package dev.domotion.plugin;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Recolours the finished SVG, its images and patches included. Its name is {@code color-filter}.
 * The matrices are those of Filter Effects Level 1, section 13.1.
 */
public final class ColorFilter implements Plugin {
  private static final int MATRIX_SIZE = 20;

  private final String values;

  private ColorFilter(String values) {
    this.values = values;
  }

  /**
   * Removes colour, as CSS {@code grayscale(1)} does.
   *
   * @return the plugin
   */
  public static ColorFilter grayscale() {
    return new ColorFilter(".2126 .7152 .0722 0 0 ".repeat(3) + "0 0 0 1 0");
  }

  /**
   * Gives the tone of an old photograph, as CSS {@code sepia(1)} does.
   *
   * @return the plugin
   */
  public static ColorFilter sepia() {
    return new ColorFilter(".393 .769 .189 0 0 .349 .686 .168 0 0 .272 .534 .131 0 0 0 0 0 1 0");
  }

  /**
   * Gives the negative, as CSS {@code invert(1)} does.
   *
   * @return the plugin
   */
  public static ColorFilter invert() {
    return new ColorFilter("-1 0 0 0 1 0 -1 0 0 1 0 0 -1 0 1 0 0 0 1 0");
  }

  /**
   * Applies any colour matrix, in sRGB.
   *
   * @param values four rows of five numbers, as in SVG's {@code feColorMatrix}
   * @return the plugin
   * @throws IllegalArgumentException if they are not 20 finite numbers
   */
  public static ColorFilter matrix(double... values) {
    if (values.length != MATRIX_SIZE || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "A colour matrix is 20 finite numbers, not " + Arrays.toString(values));
    }
    return new ColorFilter(
        Arrays.stream(values)
            .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
            .collect(Collectors.joining(" ")));
  }

  @Override
  public String name() {
    return "color-filter";
  }

  @Override
  public void afterPaint(SvgElement svg) {
    WholeFilter.addTo(svg, name(), values).append("feColorMatrix").set("values", values);
  }
}
