package dev.domotion.internal.browser;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.settings.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Has Playwright download Chromium, and no other browser, into its cache. */
final class BrowserDownload {
  // Playwright would try a silent host five times, for half a minute each.
  private static final Duration FIRST_BYTES = Duration.ofSeconds(8);
  private static final Duration WHOLE = Duration.ofMinutes(15);
  private static final Duration POLL = Duration.ofMillis(100);

  private BrowserDownload() {}

  /** Gives the program. {@code tooOld} says of each installed browser why it will not do. */
  static Path run(Settings settings, List<String> tooOld) {
    String skip = settings.variable("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD").orElse("0");
    if (!Set.of("0", "false").contains(skip)) {
      throw noBrowser(tooOld, "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD forbids a download");
    }
    return run(settings, tooOld, FIRST_BYTES);
  }

  static Path run(Settings settings, List<String> tooOld, Duration firstBytes) {
    BrowserFinder finder = new BrowserFinder(settings);
    List<Path> before = finder.candidates();
    String log = install(settings, finder.playwrightCache(), firstBytes);
    return finder.candidates().stream()
        .filter(program -> tooOld.isEmpty() || !before.contains(program))
        .findFirst()
        .orElseThrow(() -> noBrowser(tooOld, "the download failed (" + firstError(log) + ")"));
  }

  private static String install(Settings settings, Path cache, Duration firstBytes) {
    ProcessBuilder command = new PlaywrightDriver(settings).command();
    command
        .command()
        .addAll(List.of("install", settings.headed() ? "--no-shell" : "--only-shell", "chromium"));
    // Without this the installer deletes the builds of other Playwright versions.
    command.environment().put("PLAYWRIGHT_SKIP_BROWSER_GC", "1");
    command.environment().put("PLAYWRIGHT_BROWSERS_PATH", cache.toAbsolutePath().toString());
    try {
      Path folder = Files.createTempDirectory("domotion-download-");
      Path log = folder.resolve("installer.log");
      // The archive grows in the temporary folder, whether or not the installer tells of progress.
      for (String variable : List.of("TMPDIR", "TEMP", "TMP")) {
        command.environment().put(variable, folder.toString());
      }
      Process installer = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      try {
        await(installer, folder, firstBytes);
        return Disk.readText(log);
      } finally {
        installer.descendants().forEach(ProcessHandle::destroy);
        installer.destroy();
        FileUtils.deleteQuietly(folder.toFile());
      }
    } catch (IOException e) {
      return "Error: " + e.getMessage();
    }
  }

  /** An installer that has begun no download yet may be waiting for another one to end. */
  private static void await(Process installer, Path folder, Duration firstBytes) {
    Duration silence = Duration.ZERO;
    for (Duration waited = Duration.ZERO;
        waited.compareTo(WHOLE) < 0 && silence.compareTo(firstBytes) < 0 && !ended(installer, POLL);
        waited = waited.plus(POLL)) {
      List<File> downloads =
          filesIn(folder.toFile())
              .filter(file -> file.getName().startsWith("playwright-download-"))
              .toList();
      if (downloads.stream().flatMap(BrowserDownload::filesIn).anyMatch(f -> f.length() > 0)) {
        ended(installer, WHOLE);
        return;
      }
      silence = downloads.isEmpty() ? Duration.ZERO : silence.plus(POLL);
    }
  }

  private static Stream<File> filesIn(File folder) {
    return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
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

  private static DomotionException noBrowser(List<String> tooOld, String reason) {
    return new DomotionException(
        """
        %s, and %s. Do one of these:
          install one: `sudo apt-get install chromium-headless-shell` on Debian, or Google Chrome
          name one:    -Ddomotion.browser=/path/to/chromium or DOMOTION_BROWSER
          use a remote one: -Ddomotion.endpoint=ws://host:port/ or DOMOTION_ENDPOINT
          download from a mirror: PLAYWRIGHT_DOWNLOAD_HOST\
        """
            .formatted(
                tooOld.isEmpty()
                    ? "No Chromium was found"
                    : String.join(".\n", tooOld) + ".\nNo other was found",
                reason));
  }
}
