package dev.domotion.animate;

import static dev.domotion.testing.Player.color;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.Svg;
import dev.domotion.animate.Motion.Property;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.options.CaptureOptions;
import dev.domotion.plugin.Plugin;
import dev.domotion.plugin.SvgElement;
import dev.domotion.testing.Player;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionTest {
  private static Cinema cinema;
  private static Svg page;

  @BeforeAll
  static void capture() {
    cinema = new Cinema();
    page =
        cinema.capture(
            """
            <style>body { margin: 0 } div { position: absolute; width: 100px; height: 40px }</style>
            <div style="left:100px;top:100px;width:200px;background:#0f0">
              <i hidden></i><div class="bar" style="background:#f00;transform-origin:left"></div>
            </div>
            <div id="card" style="left:100px;top:200px;background:#00f"><div style="width:20px;background:#ff0"></div></div>
            """);
  }

  @AfterAll
  static void close() {
    cinema.close();
  }

  private static Player play(Motion... motions) {
    return cinema.play(Animation.of(Frame.of(page, ofSeconds(3)).withMotions(motions)));
  }

  private static Motion second(String selector, Property property, String from, String to) {
    return Motion.of(selector, property, from, to, ofSeconds(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TRANSFORM   | scaleX(0)       | scaleX(1)             | 100 | 100 | 50  | 40
          TRANSFORM   | none            | translate(100%, -50%) | 150 | 90  | 100 | 40
          TRANSFORM   | rotate(0deg)    | rotate(180deg)        | 80  | 120 | 40  | 100
          TRANSLATE_X | 0               | 240px                 | 220 | 100 | 100 | 40
          TRANSLATE_Y | -100%           | 0%                    | 100 | 80  | 100 | 40
          WIDTH       | 0%              | 75%                   | 100 | 100 | 75  | 40
          HEIGHT      | 40px            | 80px                  | 100 | 100 | 100 | 60
          """)
  void midwayTheElementIsWhereCssWouldPutIt(
      Property property, String from, String to, int x, int y, int width, int height) {
    Image midway = play(second(".bar", property, from, to)).at(500);

    assertThat(Player.boxOf(midway, 0xff0000)).isEqualTo(new Box(x, y, width, height));
  }

  @Test
  void whatLiesBehindShowsUntilTheDelayHasPassed() {
    Player player =
        play(second("div > :nth-child(2)", Property.OPACITY, "0", "1").withDelay(ofMillis(500)));

    assertThat(color(player.at(499), 150, 120)).isEqualTo("#00ff00");
    assertThat(color(player.at(700), 150, 120)).matches("#3[2-4]c[b-d]00");
    assertThat(color(player.at(2900), 150, 120)).isEqualTo("#ff0000");
  }

  @Test
  void theEasingShapesTheMotion() {
    Player player = play(second(".bar", Property.TRANSLATE_X, "0", "100px").withEasing("steps(4)"));

    assertThat(Player.boxOf(player.at(700), 0xff0000).x()).isEqualTo(150);
  }

  @Test
  void motionsOfOnePropertyFollowEachOtherAndThoseOfTwoCombine() {
    Player player =
        play(
            second(".bar", Property.TRANSLATE_X, "100px", "0").withDelay(ofSeconds(2)),
            second(".bar", Property.TRANSLATE_X, "0", "100px"),
            second(".bar", Property.TRANSLATE_Y, "0", "-20px"));

    assertThat(Player.boxOf(player.at(1500), 0xff0000)).isEqualTo(new Box(200, 80, 100, 40));
    assertThat(Player.boxOf(player.at(2500), 0xff0000)).isEqualTo(new Box(150, 80, 100, 40));
  }

  @Test
  void aWidthUncoversContentAndDoesNotSqueezeIt() {
    Image midway = play(second("#card", Property.WIDTH, "0", "100px")).at(500);

    assertThat(Player.boxOf(midway, 0xffff00)).isEqualTo(new Box(100, 200, 20, 40));
    assertThat(Player.boxOf(midway, 0x0000ff)).isEqualTo(new Box(120, 200, 30, 40));
  }

  @Test
  void aPatchMovesWithItsElement() {
    // What the renderer patches changes as it learns, so a plugin lays the patch.
    Plugin patcher =
        new Plugin() {
          @Override
          public String name() {
            return "patcher";
          }

          @Override
          public void afterPaint(SvgElement svg) {
            svg.append("rect")
                .set("data-raster", "test")
                .set("x", "40")
                .set("y", "40")
                .set("width", "40")
                .set("height", "40");
          }
        };
    Svg patched =
        cinema.capture(
            "<p style='position:absolute;margin:0;left:40px;top:40px;padding:20px;background:red'>",
            CaptureOptions.defaults().withPlugins(patcher));
    Frame frame =
        Frame.of(patched, ofSeconds(1))
            .withMotions(second("p", Property.TRANSLATE_X, "0", "200px"));

    assertThat(Player.boxOf(cinema.play(Animation.of(frame)).at(500), 0x000000))
        .isEqualTo(new Box(140, 40, 40, 40));
  }

  @Test
  void aMotionThatOutlastsItsFrameIsSpedUpWithAWarning() {
    Frame brief =
        Frame.of(page, ofMillis(400))
            .withMotions(second(".bar", Property.TRANSLATE_X, "0", "100px"));
    AnimatedSvg svg = Animation.of(brief).render();

    assertThat(svg.warnings())
        .singleElement()
        .asString()
        .contains("frames[0]", ".bar", "needs 1000 ms");
    assertThat(Player.boxOf(new Player(cinema.screen(), svg.markup()).at(200), 0xff0000).x())
        .isEqualTo(150);
  }

  @Test
  void aShapeOfAnInlineSvgStaysWithAWarning() {
    Svg chart = cinema.capture("<svg><rect width=9 height=9 /></svg>");
    Frame frame =
        Frame.of(chart, ofSeconds(1)).withMotions(second("rect", Property.HEIGHT, "0", "9"));

    assertThat(Animation.of(frame).render().warnings())
        .singleElement()
        .asString()
        .contains("\"rect\"", "inline svg");
  }

  @Test
  void aSelectorThatFindsNothingIsAnError() {
    assertThatThrownBy(() -> play(second(".baz", Property.OPACITY, "0", "1")))
        .hasMessageContainingAll("frames[0]", ".baz", "matches no element");
    assertThatThrownBy(() -> play(second("div[", Property.OPACITY, "0", "1")))
        .hasMessageContaining("div[");
  }

  @Test
  void valuesCannotLeaveTheirDeclaration() {
    assertThatThrownBy(() -> second("a", Property.TRANSFORM, "scale(1)}*{fill:red", "none"))
        .hasMessageContaining("is not a transform");
    assertThatThrownBy(() -> second("a", Property.OPACITY, "0", "1").withEasing("linear;fill:red"))
        .hasMessageContaining("is not an easing");
  }
}
