package dev.domotion.internal.support.svg;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes numbers as SVG takes them: short, with no exponent, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** A coordinate, to a thousandth. */
  public static String format(double number) {
    return format(number, 3);
  }

  /** A number with at most so many decimals. */
  public static String format(double number, int decimals) {
    long unit = (long) Math.pow(10, decimals);
    long scaled = Double.isFinite(number) ? Math.round(number * unit) : 0;
    if (scaled % unit == 0) {
      return Long.toString(scaled / unit);
    }
    return BigDecimal.valueOf(scaled, decimals).stripTrailingZeros().toPlainString();
  }

  /** Coordinates with a space between them. */
  public static String list(double... numbers) {
    return Arrays.stream(numbers).mapToObj(Numbers::format).collect(Collectors.joining(" "));
  }

  /** The value of a {@code transform} attribute. */
  public static String transform(Matrix m) {
    if (m.isTranslation()) {
      return "translate(" + list(m.e(), m.f()) + ")";
    }
    return Stream.of(m.a(), m.b(), m.c(), m.d())
        .map(entry -> format(entry, 7))
        .collect(Collectors.joining(" ", "matrix(", " " + list(m.e(), m.f()) + ")"));
  }

  /** A colour without its alpha, as {@code #rgb} or {@code #rrggbb}. */
  public static String hex(Color color) {
    int rgb = color.toRgb();
    String digits = Integer.toHexString(0x1000000 | rgb).substring(1);
    return (rgb >> 4 & 0x0f0f0f) == (rgb & 0x0f0f0f)
        ? "#" + digits.charAt(0) + digits.charAt(2) + digits.charAt(4)
        : "#" + digits;
  }
}
