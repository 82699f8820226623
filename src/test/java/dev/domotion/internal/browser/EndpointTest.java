package dev.domotion.internal.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.inject.PageScripts;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.testing.LoopbackServer;
import dev.domotion.testing.TestBrowser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EndpointTest {
  private static final Settings LOCAL = Settings.fromSystem();
  private static final Path PAGE = Path.of("src/test/resources/demo/pricing.html");
  private static final List<String> RENDERING =
      List.of("--font-render-hinting=none", "--disable-lcd-text", "--force-color-profile=srgb");

  @TempDir Path folder;
  private Process server;

  private record Drawn(String markup, Environment environment) {}

  @AfterEach
  void stopServer() {
    if (server != null) {
      List<ProcessHandle> children = server.descendants().toList();
      children.forEach(ProcessHandle::destroyForcibly);
      server.destroy();
      server.onExit().join();
    }
  }

  @Test
  void aPlaywrightServerGivesTheSameBytesAsALocalBrowser() throws IOException {
    Path config = folder.resolve("server.json");
    Disk.write(
        config,
        new Gson()
            .toJson(
                Map.of("executablePath", executable(), "args", RENDERING, "host", "127.0.0.1")));
    ProcessBuilder command = new PlaywrightDriver(LOCAL).command();
    command
        .command()
        .addAll(List.of("launch-server", "--browser", "chromium", "--config", config.toString()));

    String address = start(command);

    try (BrowserPool remote = new BrowserPool(LOCAL.with(Settings.ENDPOINT, address))) {
      assertThat(draw(remote)).isEqualTo(draw(TestBrowser.pool()));
    }
  }

  @Test
  void aCdpEndpointGivesTheSameBytesAndOutlivesTheRun() throws IOException {
    List<String> command =
        new ArrayList<>(List.of(executable(), "--headless", "--no-sandbox", "--hide-scrollbars"));
    command.addAll(RENDERING);
    command.addAll(
        List.of(
            "--remote-debugging-port=0",
            "--user-data-dir=" + folder.resolve("profile"),
            "--disable-background-networking",
            "--disable-component-update",
            "--no-first-run"));

    String socket = start(new ProcessBuilder(command));

    String http = socket.replaceFirst("ws(://[^/]+).*", "http$1");
    try (BrowserPool remote = new BrowserPool(LOCAL.with(Settings.ENDPOINT, http))) {
      assertThat(draw(remote)).isEqualTo(draw(TestBrowser.pool()));
    }
    try (BrowserPool remote = new BrowserPool(LOCAL.with(Settings.ENDPOINT, socket))) {
      Page dark =
          remote.lease().newContext(TestBrowser.SMALL.withColorScheme(ColorScheme.DARK)).newPage();
      remote.lease();

      assertThat(dark.evaluate("matchMedia('(prefers-color-scheme: dark)').matches"))
          .as("a page's scheme after a second client has connected")
          .isEqualTo(true);
    }
  }

  @Test
  void anAddressWithNoBrowserIsNamedWithoutItsSecret() {
    try (LoopbackServer other = new LoopbackServer();
        BrowserPool pool =
            new BrowserPool(LOCAL.with(Settings.ENDPOINT, other.url("/?token=hush")))) {
      assertThatThrownBy(pool::lease)
          .hasMessageContainingAll(
              "Cannot connect to the browser at " + other.url(""), "domotion.endpoint")
          .hasMessageNotContaining("hush");
    }
  }

  @Test
  void anAddressWithoutASchemeIsRefused() {
    assertThatThrownBy(() -> new Endpoint("localhost:9222"))
        .hasMessageContaining("http://host:port for a CDP endpoint");
  }

  private static Drawn draw(BrowserPool pool) {
    try (Lease lease = pool.lease()) {
      Page page = lease.newContext(PageSetup.DEFAULTS.withSize(500, 400)).newPage();
      PageScripts.addTo(page);
      LocalFiles.open(page, PAGE);
      String markup = Bridge.domotion(captured -> lease.host()).capture(page).markup();
      assertThat(markup).contains("Tidemark");
      return new Drawn(markup, lease.host().environment());
    }
  }

  private static String executable() {
    return new BrowserFinder(LOCAL).find().orElseThrow().toString();
  }

  /** Starts a server with our fonts' settings, and gives the address that it prints. */
  private String start(ProcessBuilder command) throws IOException {
    command.environment().putAll(TextRendering.UNHINTED.variables(LOCAL));
    server = command.redirectErrorStream(true).start();
    BufferedReader output = server.inputReader(UTF_8);
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      Matcher address = Pattern.compile("ws://\\S+").matcher(line);
      if (address.find()) {
        return address.group();
      }
    }
    throw new AssertionError("The server printed no address");
  }
}
