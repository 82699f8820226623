package dev.domotion.internal.capture.settle;

import static dev.domotion.internal.capture.Captured.BARE;
import static dev.domotion.internal.capture.Captured.BLUE;
import static dev.domotion.internal.capture.Captured.DEFAULTS;
import static dev.domotion.internal.capture.Captured.GREEN;
import static dev.domotion.internal.capture.Captured.RED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.internal.capture.Captured;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.AnimatedImages;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestingTest {
  private static final String BOX =
      BARE + "<div id=box style='position:relative;width:20px;height:20px;background:red'></div>";
  private static final CaptureOptions IMPATIENT = DEFAULTS.withTimeout(Duration.ofMillis(300));

  @RegisterExtension final TestBrowser browser = new TestBrowser();

  @Test
  void finiteAnimationsJumpToTheirEndAndThenGoOn() {
    Page page =
        browser.page(
            BOX
                + """
                <style>#box { animation: slide 600s forwards } @keyframes slide { to { translate: 100px } }</style>
                <div id=fade style="height:20px;background:red;transition:background 600s"></div>
                """);
    page.evaluate("() => { fade.offsetTop; fade.style.background = 'blue'; fade.offsetTop }");

    Captured captured = Captured.of(page);

    assertThat(captured.colorAt(110, 10)).isEqualTo(RED);
    assertThat(captured.node("box").bounds().x()).isEqualTo(100);
    assertThat(captured.colorAt(10, 30)).isEqualTo(BLUE);
    assertThat(page.evaluate("box.getAnimations()[0].playState")).isEqualTo("running");
    assertThat(Captured.of(page).image().pixels()).isEqualTo(captured.image().pixels());
  }

  @ParameterizedTest
  @CsvSource({"1s infinite, 1s infinite paused", "90s forwards, 0s forwards", "90s, 0s"})
  void animationsThatTheCompositorRunsRestToo(String running, String resting) {
    String html =
        """
        <style>
          @keyframes turn { to { transform: rotate(200deg) } } @keyframes fade { to { opacity: 0.2 } }
          p, i::before { content: ''; display: block; width: 40px; height: 40px; background: red }
          .turn, i::before { animation: turn linear %1$s } .fade { animation: fade %1$s }
        </style><p class=turn></p><p class=fade></p><i></i>
        """;
    Image expected = Captured.of(browser.page(html.formatted(resting))).image();
    Page page = browser.page(html.formatted(running));

    for (int i = 0; i < 2; i++) {
      page.waitForTimeout(300);
      assertThat(Arrays.mismatch(Captured.of(page).image().pixels(), expected.pixels()))
          .isNegative();
    }
    assertThat(page.evaluate("document.getAnimations().map(a => a.playState).join()"))
        .isEqualTo("running,running,running");
    byte[] earlier = page.screenshot();
    page.waitForTimeout(200);
    assertThat(Arrays.mismatch(earlier, page.screenshot())).as("moves again").isNotNegative();
  }

  @Test
  void whatAPageDoesAtTheEndOfAnAnimationIsCaptured() {
    Page page =
        browser.page(
            BOX
                + """
                <style>#box { animation: out 0.9s } @keyframes out { to { opacity: 0 } }</style>
                <script>box.onanimationend = () => box.remove()</script>
                """);

    assertThat(Captured.of(page).count(RED)).isZero();
  }

  @Test
  void endlessAnimationsRestOnTheirFirstFrameEverywhere() {
    Page page =
        browser.page(
            BARE
                + """
                <div id=light></div><div id=open></div><div id=closed></div>
                <iframe id=frame style="border:0;display:block;height:40px"></iframe>
                <svg id=smil><rect width=20 height=20 fill=green>
                  <animate attributeName=fill values="green;white" dur=1s repeatCount=indefinite /></rect></svg>
                <script>
                  const html = `<style>i { display:block; width:20px; height:20px; animation: pulse 1s infinite }
                    @keyframes pulse { from { background: green } to { background: white } }</style><i></i>`;
                  light.innerHTML = frame.srcdoc = html;
                  for (const mode of ['open', 'closed']) document.getElementById(mode).attachShadow({mode}).innerHTML = html;
                </script>
                """);

    assertThat(Captured.of(page).count(GREEN)).isEqualTo(5 * 20 * 20);

    assertThat(page.evaluate("[document.getAnimations()[0].playbackRate, smil.animationsPaused()]"))
        .isEqualTo(List.of(1, false));
    page.evaluate("light.lastChild.style.animationPlayState = 'paused'");
    assertThat(page.evaluate("document.getAnimations()[0].playState")).isEqualTo("paused");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(function step() { box.style.left = (x += 10) + 'px'; if (x < 100) requestAnimationFrame(step) })()",
        "const id = setInterval(() => { box.style.left = (x += 25) + 'px'; if (x >= 100) clearInterval(id) }, 90)",
        """
        box.innerHTML = '<canvas height=20></canvas>'; box.style.background = 'none';
        const pen = box.firstChild.getContext('2d'); pen.fillStyle = 'red';
        const id = setInterval(() => {
          pen.clearRect(0, 0, 300, 20); pen.fillRect(x += 20, 0, 20, 20); if (x >= 100) clearInterval(id) }, 50)
        """
      })
  void motionByScriptIsWaitedOut(String script) {
    Page page = browser.page(BOX);
    page.evaluate("() => { let x = 0; " + script + " }");

    Captured captured = Captured.of(page);

    assertThat(captured.colorAt(119, 10)).isEqualTo(RED);
    assertThat(captured.count(RED)).isEqualTo(20 * 20);
  }

  @Test
  void theTimeOutNamesWhatKeepsMoving() {
    Page page =
        browser.page(
            """
            <p>Time: <span id=ticker></span></p><canvas id=chart></canvas>
            <script>let n = 0; (function step() {
              ticker.textContent = ++n;
              const pen = chart.getContext('2d'); pen.fillStyle = `rgb(${n % 256},0,0)`; pen.fillRect(0, 0, 9, 9);
              requestAnimationFrame(step) })()</script>
            """);

    assertThatThrownBy(() -> Captured.of(page, IMPATIENT.withHidden("#chart")))
        .isInstanceOf(DomotionException.class)
        .hasMessageContainingAll("0.3 s", "Still moving: span#ticker", "withMask");
    assertThat(
            Captured.of(page, IMPATIENT.withHidden("#ticker").withFailOnTimeout(false))
                .capture()
                .warnings())
        .containsExactly("The page did not settle within 0.3 s. Still moving: canvas#chart");
    assertThat(page.locator("[data-domotion]").count()).isZero();
  }

  @Test
  void activityThatChangesNoCapturedPixelIsNoMotion() {
    Page page =
        browser.page(
            BOX
                + "<p id=ticker></p><script>setInterval(() => box.dataset.now = ticker.textContent = performance.now(), 10)</script>");

    assertThat(Captured.of(page.locator("#box"), IMPATIENT).count(RED)).isEqualTo(20 * 20);
  }

  @Test
  void aProgressBarWithoutAValueRests() {
    Page page = browser.page("<progress></progress>");
    Captured first = Captured.of(page);
    page.waitForTimeout(100);

    assertThat(Captured.of(page).image().pixels()).isEqualTo(first.image().pixels());
    assertThat(page.locator("progress").getAttribute("value")).isNull();
  }

  @Test
  void theCaretIsHiddenAndFocusKeptInAClosedShadowTree() {
    Page page =
        browser.page(
            """
            <div id=host></div><script>
              const root = host.attachShadow({mode: 'closed'});
              root.innerHTML = '<input style="caret-color:red !important;caret-animation:manual;font-size:40px">';
              window.field = root.firstChild; field.focus();
            </script>
            """);

    assertThat(Captured.of(page).count(RED)).isZero();
    assertThat(page.evaluate("[field.matches(':focus'), getComputedStyle(field).caretColor]"))
        .isEqualTo(List.of(true, "rgb(255, 0, 0)"));
  }

  @Test
  void animatedImagesRestOnTheirFirstFrame() {
    try (LoopbackServer server = new LoopbackServer()) {
      server
          .serve("/a.gif", "image/gif", AnimatedImages.redThenBlue("gif"))
          .serve("/a.png", "image/png", AnimatedImages.redThenBlue("png"))
          .serve("/a.webp", "image/webp", AnimatedImages.redThenBlue("webp"))
          .serve("/a.svg", "image/svg+xml", AnimatedImages.redThenBlue("svg"))
          .html(
              "/",
              """
              <!doctype html><meta http-equiv=Content-Security-Policy content="img-src 'self'">
              <style>img, p, p::after { width: 20px; height: 20px; display: block }
                p { background: url(a.gif) } p::after { content: ''; margin-left: 30px; background: url(a.gif) }</style>
              <img src=a.gif><img src=a.png><img src=a.webp><img src=a.svg><p></p>
              """);
      Page page = browser.blank(TestBrowser.SMALL);
      page.navigate(server.url("/"));
      page.waitForTimeout(100);
      String before = page.content();

      assertThat(Captured.of(page).count(RED)).isEqualTo(6 * 20 * 20);
      assertThat(page.content()).isEqualTo(before);
    }
  }
}
