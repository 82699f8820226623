package dev.domotion.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.domotion.Svg;
import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.Bridge;
import dev.domotion.options.CaptureOptions;
import dev.domotion.selenium.SeleniumDomotion;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestDrivers;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Baselines and causes from a RemoteWebDriver, and from sessions that offer less. */
class SeleniumBaselineTest {
  private static final String PAGE =
      """
      <!doctype html><link rel="stylesheet" href="/site.css">
      <style>* { margin: 0; font: 16px/20px monospace }</style>
      <h1>Plans</h1><p class="buy">Buy</p><p id="time">%s</p>
      """;

  private static final LoopbackServer SERVER = new LoopbackServer();
  private static WebDriver driver;
  private static CaptureOptions options;

  @TempDir Path folder;

  @Sample
  @DomotionTest
  static class Shop {
    static Svg last;

    @Test
    void plans(SeleniumDomotion domotion) {
      last = domotion.capture(driver, options);
      assertThat(last).matchesBaseline();
    }
  }

  @AfterAll
  static void stopServer() {
    SERVER.close();
  }

  @Test
  void recordsPassesAndNamesTheRuleOnADenseScreenWithoutABrowserOfOurOwn() throws IOException {
    SampleProject project = withoutOurBrowser();
    options = CaptureOptions.defaults().withMask("#time");
    try (ChromeDriverService service = TestDrivers.service()) {
      service.start();
      driver =
          new RemoteWebDriver(
              service.getUrl(),
              TestDrivers.options().addArguments("--force-device-scale-factor=2"));
      try {
        open("#4e73df", "10:00");
        project.run(Shop.class).assertAllPassed(1);
        assertThat(project.baselines()).containsExactly("Shop/plans");
        assertThat(Shop.last.warnings()).isEmpty();

        open("#4e73df", "11:30");
        project.with("domotion.fonts", "pinned").run(Shop.class).assertAllPassed(1);
        assertThat(Bridge.shot(Shop.last).capture().warnings())
            .singleElement()
            .asString()
            .contains("pinned does not reach");

        open("#4e73b0", "11:30");
        assertThat(project.run(Shop.class).failures().get("plans"))
            .hasMessageContainingAll(
                "p.buy", "background-color", "#4e73df", "#4e73b0", "site.css:3");
        assertThat(driver.getWindowHandles()).hasSize(1);
      } finally {
        driver.quit();
        // Closing a service does not end its process.
        service.stop();
      }
    }
    assertThat(project.run(Shop.class).failures().get("plans"))
        .isInstanceOf(DomotionException.class)
        .hasMessageContaining("before the driver quits");
  }

  @Test
  void anotherBrowserIsJudgedByItsPixelsAndSaysSo() throws IOException {
    SampleProject project = withoutOurBrowser();
    options = CaptureOptions.defaults();
    driver = mockSession("{\"browserName\": \"firefox\", \"se:cdp\": \"ws://127.0.0.1/unused\"}");

    showInMock(0xffff0000);
    project.run(Shop.class).assertAllPassed(1);
    project.run(Shop.class).assertAllPassed(1);
    assertThat(project.baselines()).as("SVG baselines").isEmpty();
    assertThat(Shop.last.toString()).isEqualTo("Svg[2x1]");
    assertThat(Shop.last.markup()).contains("data-raster");
    assertThat(Shop.last.warnings())
        .singleElement()
        .asString()
        .contains("firefox", "plain screenshot");

    showInMock(0xff00ff00);
    assertThat(project.run(Shop.class).failures().get("plans"))
        .hasMessageContainingAll("differs from its baseline", "plain screenshot");

    options = options.withMask("#secret");
    assertThat(project.run(Shop.class).failures().get("plans"))
        .hasMessageContaining("nothing can be masked");
  }

  @Test
  void aGridsAddressIsPreferredAndNamedWhenItLeadsNowhere() throws IOException {
    options = CaptureOptions.defaults();
    String offered = SERVER.url("").replace("http", "ws");
    driver =
        mockSession(
            """
            {"browserName": "chrome", "se:cdp": "%s/session/secret/se/cdp",
             "goog:chromeOptions": {"debuggerAddress": "%s"}}
            """
                .formatted(offered, offered.substring("ws://".length())));
    answer("/window", "\"TAB\"");
    answer("/goog/cdp/execute", "{\"result\": {\"value\": {\"url\": \"about:blank\"}}}");

    assertThat(withoutOurBrowser().run(Shop.class).failures().get("plans"))
        .hasMessageContainingAll("Cannot reach", offered, "SE_NODE_GRID_URL")
        .hasMessageNotContaining("secret");
    assertThat(SERVER.requests())
        .contains("/session/secret/se/cdp")
        .doesNotContain("/json/version");
  }

  private SampleProject withoutOurBrowser() {
    return new SampleProject(folder).with("domotion.browser", folder.resolve("none").toString());
  }

  private static void open(String colour, String time) {
    String css = ".buy {\n  color: white;\n  background-color: %s;\n}".formatted(colour);
    SERVER.serve("/site.css", "text/css", css.getBytes(UTF_8));
    driver.get(SERVER.html("/", PAGE.formatted(time)).url("/"));
  }

  /** A session of a WebDriver server that only knows the answers which it is given. */
  private static WebDriver mockSession(String capabilities) throws IOException {
    String created =
        "{\"value\": {\"sessionId\": \"mock\", \"capabilities\": %s}}".formatted(capabilities);
    byte[] noDialog =
        "{\"value\": {\"error\": \"no such alert\", \"message\": \"\"}}".getBytes(UTF_8);
    SERVER.serve("/session", "application/json", created.getBytes(UTF_8));
    SERVER.handle(
        "/session/mock/alert/text",
        exchange -> LoopbackServer.send(exchange, 404, "application/json", noDialog));
    return new RemoteWebDriver(
        URI.create(SERVER.url("")).toURL(), new ImmutableCapabilities("browserName", "any"));
  }

  private static void showInMock(int colour) {
    int[] pixels = new int[4 * 2];
    Arrays.fill(pixels, 0, 4, colour);
    byte[] png = Image.wrap(4, 2, pixels).encode(ImageFormat.PNG);
    answer("/screenshot", "\"" + Base64.getEncoder().encodeToString(png) + "\"");
    answer("/execute/sync", "2");
  }

  private static void answer(String command, String value) {
    SERVER.serve(
        "/session/mock" + command,
        "application/json",
        ("{\"value\": " + value + "}").getBytes(UTF_8));
  }
}
