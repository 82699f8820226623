package dev.domotion.animate;

import static dev.domotion.testing.Player.wrongPercent;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.domotion.Svg;
import dev.domotion.testing.Player;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds typing against the field itself with that value. */
class TypingTest {
  private static final String FORM =
      """
      <style>
        @font-face { font-family: Own; src: url(assets/fonts/thai.woff2) }
        body { margin: 8.5px; font: 15px serif }
        body > * { display: block; width: 180px; margin: 5px; padding: 3px 9px; border: 1px solid #888 }
      </style>
      <input id=a placeholder="Search the shop" style="font:italic bold 17px serif;color:#06c;letter-spacing:2px;height:27px">
      <input id=b type=password placeholder=Password>
      <input id=c style="text-align:center;text-transform:uppercase" value="Old">
      <input id=d dir=rtl style="font:18px Own,sans-serif">
      <input id=e type=search style="width:70px">
      <textarea id=f style="font:14px/20px sans-serif;height:40px;overflow:hidden" placeholder=Notes></textarea>
      <div id=g contenteditable style="display:flex;align-items:center;height:30px">Draft</div>
      <input placeholder="Left alone">
      """;
  private static final Map<String, String> VALUES =
      Map.of(
          "a",
          "Wool <b> & socks",
          "b",
          "hunter22",
          "c",
          "code 7",
          "d",
          "กขคงจฉช",
          "e",
          "winter boots for two",
          "f",
          "Leave it at the door, or else with a neighbour.\nThanks",
          "g",
          "Dear Ada");

  private static Cinema cinema;

  @BeforeAll
  static void open() {
    cinema = new Cinema();
  }

  @AfterAll
  static void close() {
    cinema.close();
  }

  private static Player play(Svg page, Overlay... overlays) {
    return cinema.play(Animation.of(Frame.of(page, ofSeconds(9)).withOverlays(overlays)));
  }

  private static void fill(String id, String value) {
    cinema.run(
        "{ const e = document.getElementById('%s'); e[e.isContentEditable ? 'textContent' : 'value'] = `%s`; if (e.dir !== 'rtl') e.scrollTo(999, 999) }"
            .formatted(id, value));
  }

  @Test
  void eachKindOfFieldLooksAsItWillWhenFilled() {
    Svg form = cinema.capture(FORM);
    Player player =
        play(
            form,
            VALUES.entrySet().stream()
                .map(each -> Overlay.typing(each.getValue(), "#" + each.getKey()).withCaret(false))
                .toArray(Overlay[]::new));

    assertThat(wrongPercent(cinema.drawn(), player.flatAt(350))).isLessThan(0.02);
    for (int typed : new int[] {5, 99}) {
      VALUES.forEach((id, value) -> fill(id, value.substring(0, Math.min(typed, value.length()))));
      assertThat(wrongPercent(cinema.drawn(), player.flatAt(330 + 60 * typed)))
          .as("after %d", typed)
          .isLessThan(0.02);
    }
  }

  @Test
  void aPointNearTheStartOfAnEmptyFieldStandsForTheField() {
    Player player = play(cinema.capture(FORM), Overlay.typing("Boots", 20, 33).withCaret(false));

    fill("a", "Boots");
    assertThat(wrongPercent(cinema.drawn(), player.flatAt(2000))).isLessThan(0.02);
  }

  @Test
  void theCaretFollowsTheTextBlinksAndMovesOnToTheNextField() {
    Svg page =
        cinema.capture(
            "<body style='margin:0'><style>p { margin: 0; height: 50px; font: 20px/20px monospace }</style><p style='color:red'></p><p id=next></p>");
    Player player =
        play(
            page,
            Overlay.typing("    ", "p").withDelay(ZERO).withSpeed(ofMillis(100)),
            Overlay.typing("a", "#next").withDelay(ofSeconds(2)));

    assertThat(List.of(50, 250, 450, 1450))
        .map(time -> Player.boxOf(player.at(time), 0xff0000).x())
        .containsExactly(0, 24, 48, 48);
    assertThat(List.of(850, 950, 1450, 2450))
        .map(time -> Player.boxOf(player.at(time), 0xff0000).width())
        .containsExactly(1, 0, 1, 0);
  }

  @Test
  void aSelectorThatFindsNothingIsAnError() {
    assertThatThrownBy(() -> play(cinema.capture("<input>"), Overlay.typing("a", "#q")))
        .hasMessageContainingAll("frames[0]", "#q", "matches no element");
  }
}
