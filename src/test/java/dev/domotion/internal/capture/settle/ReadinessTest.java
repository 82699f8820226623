package dev.domotion.internal.capture.settle;

import static dev.domotion.internal.capture.Captured.BARE;
import static dev.domotion.internal.capture.Captured.DEFAULTS;
import static dev.domotion.internal.capture.Captured.GREEN;
import static dev.domotion.internal.capture.Captured.MAGENTA;
import static dev.domotion.internal.capture.Captured.RED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitUntilState;
import com.sun.net.httpserver.HttpHandler;
import dev.domotion.internal.browser.inject.PageScripts;
import dev.domotion.internal.capture.Captured;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadinessTest {
  private static final String BOX =
      """
      <div id=box style="width:20px;height:20px;background:red"></div>
      <script>const done = () => { box.style.background = 'green'; box.ariaBusy = false }</script>
      """;
  private static final CaptureOptions IMPATIENT = DEFAULTS.withTimeout(Duration.ofMillis(300));

  @RegisterExtension final TestBrowser browser = new TestBrowser();
  @AutoClose final LoopbackServer server = new LoopbackServer();

  private Page open(String html) {
    Page page = browser.blank(TestBrowser.SMALL);
    PageScripts.addTo(page);
    server.html("/", "<!doctype html>" + BARE + BOX + html).handle("/never", LoopbackServer::hang);
    page.navigate(
        server.url("/"), new Page.NavigateOptions().setWaitUntil(WaitUntilState.DOMCONTENTLOADED));
    return page;
  }

  private static HttpHandler late(String type, String body) {
    return exchange -> {
      LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
      LoopbackServer.send(exchange, 200, type, body.getBytes(UTF_8));
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fetch('/late.js').then(answer => answer.text()).then(() => setTimeout(done, 450))",
        "import('/late.js').then(done)",
        "document.head.insertAdjacentHTML('beforeend', '<link rel=stylesheet href=/late.css>')",
        "const id = setInterval(() => { clearInterval(id); done() }, 500)",
        "scheduler.postTask(done, {delay: 500})",
        "box.ariaBusy = true; AbortSignal.timeout(500).onabort = done",
        """
        document.body.insertAdjacentHTML('beforeend', '<style>:not(:defined) { opacity: 0 }</style><my-app>App</my-app>');
        AbortSignal.timeout(500).onabort = () => { customElements.define('my-app', class extends HTMLElement {}); done() }
        """
      })
  void workUnderWayIsAwaited(String script) {
    server
        .handle("/late.js", late("text/javascript", "export {}"))
        .handle("/late.css", late("text/css", "#box { background: green !important }"));
    Page page = open("");
    page.evaluate("() => { " + script + " }");

    Captured captured = Captured.of(page);

    assertThat(captured.colorAt(10, 10)).isEqualTo(GREEN);
    assertThat(captured.capture().pending()).isEmpty();
  }

  @Test
  void whatNeverEndsFailsNothingAndIsNamed() {
    Page page =
        open(
            """
            <p id=list aria-busy=true>Loading</p>
            <script>fetch('/never'); setTimeout(done, 9000); setTimeout(done, 600000)</script>
            """);

    Captured captured = Captured.of(page, IMPATIENT);

    assertThat(captured.colorAt(10, 10)).isEqualTo(RED);
    assertThat(captured.capture().warnings()).isEmpty();
    assertThat(captured.capture().pending())
        .containsExactly(
            "the request GET " + server.url("/never"),
            "p#list, which is aria-busy",
            "a timer of 9000 ms");
  }

  @Test
  void nothingMaskedIsAwaited() {
    Page page =
        open(
            """
            <p class=ad aria-busy=true><img src=/never?image width=9 height=9></p>
            <iframe class=ad srcdoc="<img src=/never?frame width=9 height=9>"></iframe>
            """);

    Captured captured = Captured.of(page, IMPATIENT.withMask(".ad"));

    assertThat(captured.count(MAGENTA)).isPositive();
    assertThat(captured.capture().pending()).isEmpty();
  }
}
