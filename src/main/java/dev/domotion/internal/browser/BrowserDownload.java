package dev.domotion.internal.browser;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;

/** Has Playwright download Chromium, and no other browser, into its cache. */
final class BrowserDownload {
  // Playwright would try a silent host five times, for half a minute each.
  private static final Duration FIRST_BYTES = Duration.ofSeconds(8);
  private static final Duration WHOLE = Duration.ofMinutes(15);

  private BrowserDownload() {}

  static Path run(Settings settings) {
    String skip = settings.variable("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD").orElse("0");
    if (!Set.of("0", "false").contains(skip)) {
      throw noBrowser("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD forbids a download");
    }
    String log = install(settings);
    return new BrowserFinder(settings)
        .find()
        .orElseThrow(() -> noBrowser("the download failed (" + firstError(log) + ")"));
  }

  private static String install(Settings settings) {
    ProcessBuilder command = new PlaywrightDriver(settings).command();
    command
        .command()
        .addAll(List.of("install", settings.headed() ? "--no-shell" : "--only-shell", "chromium"));
    // Without this the installer deletes the builds of other Playwright versions.
    command.environment().put("PLAYWRIGHT_SKIP_BROWSER_GC", "1");
    try {
      Path log = Files.createTempFile("domotion-download-", ".log");
      Process installer = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      try {
        if (!ended(installer, FIRST_BYTES) && underWay(Disk.readText(log))) {
          ended(installer, WHOLE);
        }
        return Disk.readText(log);
      } finally {
        installer.descendants().forEach(ProcessHandle::destroy);
        installer.destroy();
        FileUtils.deleteQuietly(log.toFile());
      }
    } catch (IOException e) {
      return "Error: " + e.getMessage();
    }
  }

  /**
   * The installer prints a percentage once bytes arrive, and nothing while it waits for another.
   */
  private static boolean underWay(String log) {
    return log.contains("% of") || !log.contains("Downloading");
  }

  private static boolean ended(Process process, Duration limit) {
    try {
      return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DomotionException("The download of Chromium was interrupted.", e);
    }
  }

  private static String firstError(String log) {
    return log.lines()
        .filter(line -> line.contains("Error"))
        .map(line -> line.strip().replaceFirst("^Error: ", ""))
        .findFirst()
        .orElse("the download host did not answer");
  }

  private static DomotionException noBrowser(String reason) {
    return new DomotionException(
        """
        No Chromium was found, and %s. Do one of these:
          install one: `sudo apt-get install chromium-headless-shell` on Debian, or Google Chrome
          name one:    -Ddomotion.browser=/path/to/chromium or DOMOTION_BROWSER
          use a remote one: -Ddomotion.endpoint=ws://host:port/ or DOMOTION_ENDPOINT
          download from a mirror: PLAYWRIGHT_DOWNLOAD_HOST\
        """
            .formatted(reason));
  }
}
