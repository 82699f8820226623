package dev.domotion.internal.draw.style.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.domotion.internal.draw.scene.Texture.Gradient;
import dev.domotion.internal.draw.scene.Texture.Stop;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.geom.Point;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradientsTest {
  private static final double WIDTH = 200;
  private static final double HEIGHT = 100;

  private static Gradient parse(String css) {
    String computed = css.replace("black", "rgb(0, 0, 0)").replace("white", "rgb(255, 255, 255)");
    return Objects.requireNonNull(
        Gradients.parse((Value.Call) Values.components(computed).get(0), WIDTH, HEIGHT));
  }

  /** The colour that an SVG viewer would give a point of the tile. */
  private static Color colorAt(Gradient gradient, double x, double y) {
    Point own = gradient.frame().inverse().apply(new Point(x / WIDTH, y / HEIGHT));
    double place =
        switch (gradient.kind()) {
          case LINEAR -> own.x();
          case RADIAL -> Math.hypot(own.x(), own.y());
          case CONIC -> (Math.atan2(own.x(), -own.y()) / (2 * Math.PI) + 1) % 1;
        };
    place = gradient.repeating() ? place - Math.floor(place) : place;
    Stop before = gradient.stops().get(0);
    for (Stop stop : gradient.stops()) {
      if (stop.offset() > place) {
        return before.towards(stop, place).color();
      }
      before = stop;
    }
    return before.color();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          linear-gradient(black, white)                                   |   7 |  25 | 0.25
          linear-gradient(to right top, black, white)                     |   0 |   0 | 0.5
          linear-gradient(135deg, black, white)                           |  75 |   0 | 0.25
          linear-gradient(90deg, black -100%, white)                      |   0 |   0 | 0.5
          linear-gradient(90deg, black calc(50% - 20px), white 60%)       |  90 |   0 | 0.25
          linear-gradient(90deg, black, white, black 80%, white 10%)      |  40 |   0 | 0.5
          linear-gradient(90deg, black, 25%, white)                       |  50 |   0 | 0.5
          linear-gradient(90deg in srgb-linear, black, white)             | 100 |   0 | 0.735
          linear-gradient(90deg, color(srgb 0 0 0), white)                | 100 |   0 | 0.389
          repeating-linear-gradient(90deg, black 10px, white 30px)        |  55 |   0 | 0.25
          -webkit-linear-gradient(left, black, white)                     |  50 |   0 | 0.25
          -webkit-linear-gradient(90deg, black, white)                    |   0 |  25 | 0.75
          -webkit-gradient(linear, 0% 0%, 50% 0%, from(black), to(white)) |  25 |  70 | 0.25
          radial-gradient(black, white)                                   | 150 |  75 | 0.5
          radial-gradient(circle closest-side at 20px 50%, black, white)  |  20 |  55 | 0.25
          radial-gradient(40px 10px at right 10px top 0px, black, white)  | 190 |   5 | 0.5
          radial-gradient(40px, black -100%, white)                       | 100 |  50 | 0.5
          radial-gradient(closest-side at 0% 50%, black, white)           |   1 |  50 | 1
          repeating-radial-gradient(circle, black 15px, white 35px)       | 100 |  50 | 0.25
          conic-gradient(black, white)                                    | 150 |  50 | 0.25
          conic-gradient(from 90deg at 0% 0%, black, white 0.25turn)      |  30 |  30 | 0.5
          repeating-conic-gradient(black, white 40deg)                    | 150 |  50 | 0.25
          """)
  void givesTheRightGrey(String css, double x, double y, double grey) {
    assertThat(colorAt(parse(css), x, y).red()).isCloseTo(grey, within(0.004));
  }

  @Test
  void aPlainGradientKeepsItsTwoStops() {
    assertThat(parse("linear-gradient(black, white)").stops())
        .containsExactly(new Stop(0, Color.BLACK), new Stop(1, Color.WHITE));
  }

  @Test
  void fadingToTransparentDoesNotPassThroughGrey() {
    assertThat(parse("linear-gradient(white, rgba(0, 0, 0, 0))").stops())
        .containsExactly(new Stop(0, Color.WHITE), new Stop(1, Color.WHITE.withAlpha(0)));
  }

  @Test
  void aRepeatingGradientWithNoLengthIsItsLastColour() {
    assertThat(parse("repeating-linear-gradient(black 5px, white 5px)").stops())
        .containsExactly(new Stop(0, Color.WHITE));
  }

  @Test
  void anUnknownImageFunctionIsNoGradient() {
    assertThat(Gradients.parse((Value.Call) Values.components("paint(ripple)").get(0), 9, 9))
        .isNull();
  }
}
