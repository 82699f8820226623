package dev.domotion.internal.capture.settle;

import static dev.domotion.internal.capture.Captured.BARE;
import static dev.domotion.internal.capture.Captured.DEFAULTS;
import static dev.domotion.internal.capture.Captured.GREEN;
import static dev.domotion.internal.capture.Captured.RED;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.domotion.internal.capture.Captured;
import dev.domotion.testing.TestBrowser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each page holds many cases, since a capture costs more than an animation. */
class MomentsTest {
  private static final String STYLE =
      BARE
          + """
          <style>p { margin: 0; width: 20px; height: 20px; background: green }
            @keyframes in { from { opacity: 0 } } @keyframes out { to { opacity: 0 } }</style>
          <script>const ended = []; onanimationend = onanimationiteration = event => ended.push(event.target.id)</script>
          """;
  private static final int SQUARE = 20 * 20;

  @RegisterExtension final TestBrowser browser = new TestBrowser();

  /** Starts the animations only now, so that a slow machine has not played them already. */
  private Page playing(String html) {
    Page page = browser.page(STYLE);
    page.evaluate("html => document.body.insertAdjacentHTML('beforeend', html)", html);
    return page;
  }

  @Test
  void whatWouldFadeOrLeaveRestsWhereItShows() {
    Page page =
        playing(
            """
            <style>@keyframes toast { 0%, 100% { opacity: 0 } 5%, 90% { opacity: 1 } }
              @keyframes leave { to { translate: -100px } }</style>
            <p style="animation: out .3s 20s forwards"></p>
            <p style="animation: toast 20s forwards"></p>
            <p style="animation: in .3s, leave .3s 20s forwards" id=both></p>
            <p style="animation: in 20s infinite alternate"></p>
            """);

    assertThat(Captured.of(page).count(GREEN)).isEqualTo(4 * SQUARE);
    assertThat(page.evaluate("ended")).as("only the entrance").isEqualTo(List.of("both"));
  }

  @Test
  void anAnimationThatKeepsTimeSendsNoEarlyEvent() {
    Page page =
        playing(
            """
            <style>@keyframes empty { to { scale: 0 1 } } @keyframes fill { from { width: 0 } }
              @keyframes slide { 0% { opacity: 0 } 10%, 100% { opacity: 1 } }</style>
            <p id=countdown style="animation: empty 30s linear forwards"></p>
            <p id=progress style="animation: fill 5s; height: 4px"></p>
            <p id=slide style="animation: slide 5s"></p>
            <p id=unfilled style="animation: in .1s reverse 4s"></p>
            """);

    assertThat(Captured.of(page).count(GREEN)).isEqualTo(3 * SQUARE + 20 * 4);
    assertThat(page.evaluate("ended")).isEqualTo(List.of());
  }

  @Test
  void aPositionedElementIsNotLeftWhereTheCompositorHadIt() {
    Page page = playing("<p style='position: relative; animation: out 1s infinite'></p>");
    page.waitForTimeout(200);

    assertThat(Captured.of(page).count(GREEN)).isEqualTo(SQUARE);
  }

  @Test
  void ofSlidesThatTakeTurnsTheFirstShows() {
    Page page =
        playing(
            """
            <style>div p { position: absolute; opacity: 0; animation: turn 9s infinite }
              @keyframes turn { 5%, 30% { opacity: 1 } 0%, 36% { opacity: 0 } }</style>
            <div><p></p><p style="animation-delay: 3s; background: red"></p>
              <p style="animation-delay: 6s; background: red"></p></div>
            """);

    assertThat(Captured.of(page).count(GREEN)).isEqualTo(SQUARE);
  }

  @Test
  void entrancesAndSplashScreensFinish() {
    Page page =
        playing(
            """
            <p id=entrance style="animation: in 1s 3s both"></p>
            <div id=splash style="position: fixed; inset: 0; background: red; animation: out 1s 8s forwards"></div>
            """);

    assertThat(Captured.of(page).count(GREEN)).isEqualTo(SQUARE);
    assertThat(page.evaluate("ended.sort()")).isEqualTo(List.of("entrance", "splash"));
  }

  @Test
  void animationsCanBeLeftAlone() {
    Page page =
        playing(
            """
            <style>@keyframes turn { to { background: red } }</style>
            <p style="animation: turn 600s steps(1) forwards"></p>
            """);

    assertThat(Captured.of(page).count(RED)).isEqualTo(SQUARE);
    assertThat(Captured.of(page, DEFAULTS.withFreezeAnimations(false)).count(GREEN))
        .isEqualTo(SQUARE);
  }
}
