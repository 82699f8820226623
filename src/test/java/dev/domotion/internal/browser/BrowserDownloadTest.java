package dev.domotion.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.settings.Settings;
import dev.domotion.testing.LoopbackServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FilenameUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserDownloadTest {
  private static final Duration SILENCE = Duration.ofSeconds(3);

  private final LoopbackServer host = new LoopbackServer();
  @TempDir Path home;

  @AfterEach
  void stopHost() {
    host.close();
  }

  @Test
  void downloadsChromiumAndNoOtherBrowser() {
    host.otherwise(
        exchange -> LoopbackServer.send(exchange, 200, "application/zip", archiveFor(exchange)));

    Path browser = BrowserDownload.run(bareMachine(), List.of());

    assertThat(browser).startsWith(home).isExecutable();
    assertThat(host.requests())
        .isNotEmpty()
        .allMatch(path -> path.matches(".*(headless-shell|ffmpeg|winldd).*"));
  }

  @Test
  void waitsForAChunkedReplyThatIsSlowerThanTheLimitOnSilence() {
    host.otherwise(
        exchange -> {
          byte[] archive = archiveFor(exchange);
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(archive, 0, 10);
          exchange.getResponseBody().flush();
          if (exchange.getRequestURI().getPath().contains("shell")) {
            LockSupport.parkNanos(SILENCE.plusMillis(500).toNanos());
          }
          exchange.getResponseBody().write(archive, 10, archive.length - 10);
        });

    assertThat(BrowserDownload.run(bareMachine(), List.of(), SILENCE)).isExecutable();
  }

  @Test
  void givesUpOnASilentHost() {
    host.otherwise(LoopbackServer::hang);

    assertThatThrownBy(() -> BrowserDownload.run(bareMachine(), List.of(), Duration.ofMillis(300)))
        .hasMessageContaining("the download host did not answer");
  }

  @Test
  void withNoBrowserToBeHadSaysHowToGetOneAndTriesOnce() {
    try (BrowserPool pool = new BrowserPool(bareMachine())) {
      assertThatThrownBy(pool::lease)
          .isInstanceOf(DomotionException.class)
          .hasMessageContainingAll(
              "No Chromium was found", "404", "apt-get install", "-Ddomotion.browser=");
      int requests = host.requests().size();

      assertThatThrownBy(pool::lease).hasMessageContaining("No Chromium was found");
      assertThat(host.requests()).isNotEmpty().hasSize(requests);
    }
  }

  private Settings bareMachine() {
    return Settings.of(
        Map.of(Settings.CACHE, UserCache.folder(Settings.fromSystem()).toString()),
        Map.of(
            "PATH", home.toString(),
            "PLAYWRIGHT_BROWSERS_PATH", home.resolve("browsers").toString(),
            "PLAYWRIGHT_DOWNLOAD_HOST", host.url(""),
            "PLAYWRIGHT_CHROMIUM_DOWNLOAD_HOST", host.url(""),
            "PLAYWRIGHT_SKIP_VALIDATE_HOST_REQUIREMENTS", "1",
            "NO_PROXY", "127.0.0.1"));
  }

  /**
   * An archive laid out as Chromium's is: a folder of the archive's name with the program in it.
   */
  private static byte[] archiveFor(HttpExchange exchange) throws IOException {
    String name = FilenameUtils.getBaseName(exchange.getRequestURI().getPath());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(
          new ZipEntry(name.contains("shell") ? name + "/chrome-headless-shell" : name));
    }
    return bytes.toByteArray();
  }
}
