package dev.domotion.animate;

import static dev.domotion.testing.Player.color;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.Svg;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.testing.Player;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class OverlayTest {
  private static final Box NOTHING = new Box(0, 0, 0, 0);
  private static final String STYLED =
      """
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10" onload="window.ran = 1">
        <script>window.ran = 1</script>
        <style>rect { fill: url(#paint) }</style>
        <linearGradient id="paint"><stop stop-color="%s"/></linearGradient>
        <rect width="10" height="10"/>
      </svg>""";

  private static Cinema cinema;
  private static Svg white;

  @BeforeAll
  static void capture() {
    cinema = new Cinema();
    white = cinema.capture("<body style='background:#fff'>");
  }

  @AfterAll
  static void close() {
    cinema.close();
  }

  private static Animation with(Overlay... overlays) {
    return Animation.of(
            Frame.of(white, ofSeconds(2)).withOverlays(overlays).withTransition(Transition.cut()))
        .withFrame(white, ofSeconds(1));
  }

  @Test
  void typingUncoversOutlinesOneCharacterAtATimeAndLeavesWithItsFrame() {
    TypingOverlay typing =
        Overlay.typing("HHHH", 20, 100)
            .withFontSize(50)
            .withColor("#f00")
            .withSpeed(ofMillis(100))
            .withCaret(false);
    String markup = with(typing).render().markup();
    Player player = new Player(cinema.screen(), markup);

    assertThat(markup).contains("aria-label=\"HHHH\"").doesNotContain("<text");
    assertThat(Player.boxOf(player.at(390), 0xff0000)).isEqualTo(NOTHING);
    Box two = Player.boxOf(player.at(550), 0xff0000);
    assertThat(two.x() + two.width()).isBetween(70, 81);
    assertThat(two.y() + two.height()).as("the baseline").isBetween(99, 101);
    Box all = Player.boxOf(player.at(1999), 0xff0000);
    assertThat(all.x() + all.width()).isBetween(130, 141);
    assertThat(Player.boxOf(player.at(2001), 0xff0000)).isEqualTo(NOTHING);
  }

  @Test
  void typingWrapsInItsFieldAndStandsOutFromIt() {
    TypingOverlay typing =
        Overlay.typing("HH HH", 20, 100)
            .withFontSize(50)
            .withFieldColor("#00f")
            .withFieldSize(100, 0)
            .withCaret(false);
    Player player = cinema.play(with(typing));

    assertThat(Player.boxOf(player.at(200), 0x0000ff)).isEqualTo(NOTHING);
    assertThat(Player.boxOf(player.at(1500), 0x0000ff)).isEqualTo(new Box(18, 52, 100, 126));
    assertThat(Player.boxOf(player.at(1500), 0xe6edf3).height()).isGreaterThan(90);
    assertThat(Player.boxOf(player.at(430), 0xe6edf3).height()).isBetween(25, 45);
  }

  @Test
  void aMistypedColourIsAnError() {
    assertThatThrownBy(() -> with(Overlay.typing("a", 0, 0).withColor("bleu")).render())
        .hasMessageContaining("\"bleu\" is not a colour");
  }

  @Test
  void aTapRipplesForHalfASecond() {
    Player player = cinema.play(with(Overlay.tap(120, 90).withDelay(ofMillis(600))));

    assertThat(color(player.at(590), 120, 90)).isEqualTo("#ffffff");
    Image during = player.at(800);
    assertThat(color(during, 120, 90)).isNotEqualTo("#ffffff");
    assertThat(color(during, 160, 90)).isEqualTo("#ffffff");
    assertThat(color(player.at(1110), 120, 90)).isEqualTo("#ffffff");
  }

  @Test
  void anSvgSlidesInAndOutPastTheEdgesOfTheFrame() {
    Player player =
        cinema.play(
            with(
                Overlay.svg(STYLED.formatted("#f00"), 100, 100, 80, 80)
                    .withEnter(Slide.of(Slide.Side.BOTTOM, ofMillis(400)).withEasing("linear"))
                    .withExit(
                        Slide.of(Slide.Side.LEFT, ofMillis(400))
                            .withEasing("linear")
                            .withDelay(ofMillis(100)))));

    assertThat(Player.boxOf(player.at(200), 0xff0000)).isEqualTo(new Box(100, 200, 80, 80));
    assertThat(Player.boxOf(player.at(40), 0xff0000)).isEqualTo(new Box(100, 280, 80, 20));
    assertThat(Player.boxOf(player.at(1000), 0xff0000)).isEqualTo(new Box(100, 100, 80, 80));
    assertThat(Player.boxOf(player.at(1700), 0xff0000)).isEqualTo(new Box(10, 100, 80, 80));
    assertThat(Player.boxOf(player.at(1950), 0xff0000)).isEqualTo(NOTHING);
  }

  @Test
  void twoSvgsWithTheSameIdsAndRulesDisturbNeitherEachOtherNorTheFrame() {
    Animation animation =
        with(
            Overlay.svg(STYLED.formatted("#f00"), 0, 0, 50, 50),
            Overlay.svg(STYLED.formatted("#00f"), 50, 0, 50, 50));

    for (boolean optimize : new boolean[] {false, true}) {
      Image shown = cinema.play(animation.withOptimize(optimize)).at(500);
      assertThat(List.of(color(shown, 25, 25), color(shown, 75, 25), color(shown, 200, 200)))
          .containsExactly("#ff0000", "#0000ff", "#ffffff");
      assertThat(cinema.screen().evaluate("window.ran")).isNull();
    }
  }

  @Test
  void theTextOfAnSvgBecomesOutlines() {
    String label =
        "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='50'><text y='40' font-size='40' fill='#f00'>H<tspan>H</tspan></text></svg>";
    String markup = with(Overlay.svg(label, 100, 100, 200, 100)).render().markup();
    Box ink = Player.boxOf(new Player(cinema.screen(), markup).at(0), 0xff0000);

    assertThat(markup).doesNotContain("<text");
    assertThat(ink.y() + ink.height()).isBetween(179, 181);
    assertThat(ink.width()).isGreaterThan(80);
  }
}
