package dev.domotion.internal.cli;

import com.microsoft.playwright.options.ColorScheme;
import dev.domotion.internal.animate.scroll.ScrollPattern;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parsers for the values of flags. What they refuse is a usage error. */
final class Converters {
  private Converters() {}

  static final class ToPoint implements ITypeConverter<Point> {
    @Override
    public Point convert(String text) {
      double[] xy = numbers(text, 2, "x,y, such as 0,600");
      return new Point(xy[0], xy[1]);
    }
  }

  static final class ToRect implements ITypeConverter<Rect> {
    @Override
    public Rect convert(String text) {
      double[] box = numbers(text, 4, "x,y,width,height, such as 0,0,400,200");
      if (box[2] <= 0 || box[3] <= 0) {
        throw new TypeConversionException("'" + text + "' needs a width and a height above 0");
      }
      return new Rect(box[0], box[1], box[2], box[3]);
    }
  }

  static final class ToMillis implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      if (!text.matches("\\d{1,9}")) {
        throw new TypeConversionException(
            "'" + text + "' is not a number of milliseconds, such as 500");
      }
      return Duration.ofMillis(Long.parseLong(text));
    }
  }

  static final class ToColorScheme implements ITypeConverter<ColorScheme> {
    @Override
    public ColorScheme convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "light" -> ColorScheme.LIGHT;
        case "dark" -> ColorScheme.DARK;
        case "no-preference" -> ColorScheme.NO_PREFERENCE;
        default ->
            throw new TypeConversionException("'" + text + "' is not light, dark or no-preference");
      };
    }
  }

  static final class ToScrollPattern implements ITypeConverter<ScrollPattern> {
    @Override
    public ScrollPattern convert(String text) {
      try {
        return ScrollPattern.parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  private static double[] numbers(String text, int count, String form) {
    String[] parts = text.strip().split("\\s*,\\s*", -1);
    if (parts.length != count
        || !Arrays.stream(parts).allMatch(n -> n.matches("-?\\d{1,9}(\\.\\d+)?"))) {
      throw new TypeConversionException("'" + text + "' is not " + form);
    }
    return Arrays.stream(parts).mapToDouble(Double::parseDouble).toArray();
  }
}
