package dev.domotion.internal.support.css;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorsTest {
  private static WideColor wide(String css) {
    return Objects.requireNonNull(Colors.parseWide(Values.components(css).get(0)));
  }

  private static String hex(WideColor color) {
    return String.format(Locale.ROOT, "%06x", color.toColor().toRgb());
  }

  // Most rows are the examples of CSS Color 4, which gives one colour in several spaces.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rgb(255, 99, 71)                              | ff6347
          hsl(120 100% 25%)                             | 008000
          hwb(120 20% 40%)                              | 339933
          hwb(45 30% 90%)                               | 404040
          lab(29.2345 39.3825 20.0664)                  | 7d2329
          lch(29.2345 44.2 27)                          | 7d2329
          oklab(0.40101 0.1147 0.0453)                  | 7d2329
          oklch(0.59686 0.15619 49.7694)                | c65d06
          color(srgb 0.41587 0.50367 0.36664)           | 6a805d
          color(display-p3 0.43313 0.50108 0.3795)      | 6a805d
          color(a98-rgb 0.44091 0.49971 0.37408)        | 6a805d
          color(prophoto-rgb 0.36589 0.41717 0.31333)   | 6a805d
          color(srgb-linear 0.2159 0 1)                 | 8000ff
          color(xyz 0.21661 0.14602 0.59452)            | 7654cd
          color(xyz-d50 0.2005 0.14089 0.4472)          | 7654cd
          color(display-p3 0 1 0)                       | 00ff00
          oklch(1 none none)                            | ffffff
          """)
  void convertsToSrgb(String css, String expected) {
    assertThat(hex(wide(css))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"rgba(1, 2, 3, 0.25)", "oklch(0.5 0.1 20 / 0.25)", "color(srgb 1 0 0 / 0.25)"})
  void readsAlpha(String css) {
    assertThat(wide(css).toColor().alpha()).isEqualTo(0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "3px", "rgb(1, 2)", "color(--brand 1 0 0)", "calc(1px + 2%)"})
  void refusesWhatIsNoColour(String css) {
    assertThat(Colors.parse(Values.components(css).get(0))).isNull();
  }

  @ParameterizedTest
  @EnumSource(ColorSpace.class)
  void everySpaceGivesBackTheColourThatWentIn(ColorSpace space) {
    WideColor color = wide("rgb(200, 30, 120)");
    assertThat(hex(color.mix(color, 0.5, space, "shorter"))).isEqualTo("c81e78");
  }

  @ParameterizedTest
  @CsvSource({"shorter, ff00ff", "longer, 00ff00", "increasing, 00ff00", "decreasing, ff00ff"})
  void huesAreJoinedTheWayThatIsAskedFor(String method, String middle) {
    assertThat(hex(wide("rgb(255, 0, 0)").mix(wide("rgb(0, 0, 255)"), 0.5, ColorSpace.HSL, method)))
        .isEqualTo(middle);
  }

  @Test
  void aTransparentEndLendsNoColour() {
    WideColor mixed =
        wide("rgb(255, 0, 0)").mix(wide("rgba(0, 0, 0, 0)"), 0.5, ColorSpace.SRGB, "shorter");
    assertThat(mixed.toColor()).isEqualTo(new Color(1, 0, 0, 0.5));
  }
}
