package dev.domotion.internal.capture;

import static dev.domotion.internal.capture.Captured.BLUE;
import static dev.domotion.internal.capture.Captured.DEFAULTS;
import static dev.domotion.internal.capture.Captured.GREEN;
import static dev.domotion.internal.capture.Captured.MAGENTA;
import static dev.domotion.internal.capture.Captured.RED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitUntilState;
import dev.domotion.internal.capture.agent.PageConnection;
import dev.domotion.internal.capture.agent.ProtocolSession;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AnyPageTest {
  private static final String STYLE =
      """
      #spin { width: 20px; height: 20px; animation: pulse 1s infinite }
      @keyframes pulse { from { background: green } to { background: white } }
      #name { width: 30px; height: 30px } main { height: 700px }
      """;
  private static final String BODY =
      "<!doctype html><link rel=stylesheet href=/style.css><main><div id=spin></div><div id=name>Ann</div></main>";

  @RegisterExtension final TestBrowser browser = new TestBrowser();

  @AutoClose
  final LoopbackServer server =
      new LoopbackServer().serve("/style.css", "text/css", STYLE.getBytes(UTF_8));

  private void assertSettlesAndMasks(Page page, String html) {
    page.navigate(server.html("/", html).url("/"));
    byte[] before = page.locator("#name").screenshot();

    Captured captured =
        Captured.of(
            page.locator("main"),
            DEFAULTS.withMask(page.locator("#name")).withStyle("main { background: blue }"));

    assertThat(captured.count(GREEN)).isEqualTo(20 * 20);
    assertThat(captured.count(MAGENTA)).isEqualTo(30 * 30);
    assertThat(captured.colorAt(0, 699)).isEqualTo(BLUE);
    assertThat(page.locator("#name").screenshot()).isEqualTo(before);
  }

  @Test
  void underAStrictPolicyWithTrustedTypes() {
    Page page = browser.blank(TestBrowser.SMALL);
    List<String> console = new ArrayList<>();
    page.onConsoleMessage(message -> console.add(message.text()));

    assertSettlesAndMasks(
        page,
        BODY.replace(
            "<link",
            "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src 'self'; require-trusted-types-for 'script'\"><link"));

    assertThat(console).isEmpty();
  }

  @Test
  void withOverriddenBuiltIns() {
    assertSettlesAndMasks(
        browser.blank(TestBrowser.SMALL),
        BODY
            + """
            <script>
              const broken = () => { throw new Error('overridden') };
              window.requestAnimationFrame = window.setTimeout = window.getComputedStyle = window.MutationObserver = broken;
              Element.prototype.setAttribute = Element.prototype.getBoundingClientRect = broken;
              Document.prototype.getAnimations = JSON.stringify = Array.from = window.Map = broken;
              Array.prototype.toJSON = () => 'wrong';
            </script>
            """);
  }

  @Test
  void withoutJavaScript() {
    try (BrowserContext context =
        browser
            .lease()
            .browser()
            .newContext(TestBrowser.SMALL.contextOptions().setJavaScriptEnabled(false))) {
      assertSettlesAndMasks(context.newPage(), BODY);
    }
  }

  @Test
  void withPlaywrightsClockStopped() {
    Page page = browser.blank(TestBrowser.SMALL);
    page.clock().install();
    page.clock().pauseAt("2999-01-01T00:00:00");

    assertSettlesAndMasks(page, BODY);
  }

  @Test
  void inAFrameOfAnotherSite() {
    server.html("/inner", BODY);
    String elsewhere = server.url("/inner").replace("127.0.0.1", "localhost");
    Page page = browser.blank(TestBrowser.SMALL);
    page.navigate(server.html("/", "<iframe sandbox src='" + elsewhere + "'></iframe>").url("/"));

    Captured captured = Captured.of(page, DEFAULTS.withMask("#name"));

    assertThat(List.of(captured.count(GREEN), captured.count(MAGENTA))).containsExactly(400L, 900L);
    assertThat(captured.everything()).contains("spin").doesNotContain("Ann");
    assertThat(Captured.of(page.frameLocator("iframe").locator("#spin")).count(GREEN))
        .isEqualTo(400);
  }

  @Test
  void acrossNavigationsBeforeAndDuringACapture() {
    server.html("/end", "<body style='background:blue'>").handle("/never", LoopbackServer::hang);
    Page page = browser.page("<body style='background:red'>");
    assertThat(Captured.of(page).colorAt(0, 0)).isEqualTo(RED);

    server.html("/", "<img src=/never><script>setTimeout(() => location = '/end', 200)</script>");
    page.navigate(
        server.url("/"), new Page.NavigateOptions().setWaitUntil(WaitUntilState.DOMCONTENTLOADED));

    assertThat(Captured.of(page).colorAt(0, 0)).isEqualTo(BLUE);
  }

  @Test
  void aCommandThatIsNeverAnsweredTimesOut() {
    Page page = browser.page("");
    ProtocolSession session = PageConnection.of(page).session;
    Map<String, ?> never =
        Map.of("expression", "new Promise(done => window.keep = done)", "awaitPromise", true);

    assertThatThrownBy(() -> session.start("Runtime.evaluate", never, Duration.ofMillis(100)).get())
        .hasMessageContaining("did not answer within 0.1 s");
  }
}
