package dev.domotion.internal.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Futures;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Starts a browser that draws the same pixels every time, or connects to a remote one. */
final class Launcher {
  private static final double TIMEOUT_MILLIS = 60_000;

  private final Settings settings;
  private final TextRendering text;
  private final ChromiumVersion version;
  private final Consumer<BrowserContext> fonts;
  private final Map<Path, String> tooOld = new LinkedHashMap<>();
  private @Nullable Path executable;
  private @Nullable DomotionException failedDownload;

  Launcher(
      Settings settings,
      TextRendering text,
      ChromiumVersion version,
      Consumer<BrowserContext> fonts) {
    this.fonts = fonts;
    this.settings = settings;
    this.text = text;
    this.version = version;
  }

  RunningBrowser start() {
    Optional<Endpoint> endpoint = settings.endpoint().map(Endpoint::new);
    if (endpoint.isPresent()) {
      return start(chromium -> checked(endpoint.get().connect(chromium, flags()), endpoint.get()));
    }
    Optional<Endpoint> grid = settings.variable(Endpoint.SELENIUM_GRID).map(Endpoint::new);
    if (grid.isPresent()) {
      return start(chromium -> checked(grid.get().launchOnGrid(chromium, flags()), grid.get()));
    }
    refuseAfterFailedDownload();
    // The driver is the slowest thing to start, so the browser is found meanwhile.
    CompletableFuture<BrowserType.LaunchOptions> options =
        CompletableFuture.supplyAsync(
            this::launchOptions, task -> new Thread(task, "domotion-find-browser").start());
    return start(chromium -> launchRecent(chromium, Futures.join(options)));
  }

  /** The program that was launched last, and why each one before it was passed over. */
  synchronized Launched launched() {
    return new Launched(Optional.ofNullable(executable), List.copyOf(tooOld.values()));
  }

  /** A program tells its version for certain, and at no cost to a recent one, once it runs. */
  private Browser launchRecent(BrowserType chromium, BrowserType.LaunchOptions first) {
    for (BrowserType.LaunchOptions options = first; ; options = launchOptions()) {
      Browser browser = launch(chromium, options);
      Path program = Objects.requireNonNull(options.executablePath);
      if (settings.browser().isPresent() || version.admits(browser)) {
        return checked(browser, program);
      }
      passOver(program, browser);
      browser.close();
    }
  }

  private synchronized void passOver(Path program, Browser browser) {
    tooOld.put(program, version.complaint(browser, program.toString()));
    executable = null;
  }

  private Browser checked(Browser browser, Object place) {
    version.require(browser, "The browser at " + place);
    return browser;
  }

  private RunningBrowser start(Function<BrowserType, Browser> open) {
    Playwright driver = new PlaywrightDriver(settings).start();
    try {
      Browser browser = open.apply(driver.chromium());
      return new RunningBrowser(driver, browser, new ScratchPool(browser, fonts));
    } catch (RuntimeException e) {
      driver.close();
      throw e;
    }
  }

  /** Playwright adds the switches that stop background networking and throttling. */
  private List<String> flags() {
    return List.of(
        text.flag(),
        "--disable-lcd-text",
        "--force-color-profile=srgb",
        // Redrawing part of a tile rounds edges otherwise than drawing it whole, so the pixels
        // would depend on which frames a busy machine happened to skip.
        "--disable-partial-raster",
        // A frame must wait for its images rather than show a gap while they decode.
        "--disable-checker-imaging",
        "--disable-gpu-rasterization",
        // Playwright hides them only without a window, and they take room from the page.
        "--hide-scrollbars",
        "--disable-domain-reliability",
        "--no-pings");
  }

  private BrowserType.LaunchOptions launchOptions() {
    return new BrowserType.LaunchOptions()
        .setExecutablePath(executable())
        .setHeadless(!settings.headed())
        .setArgs(flags())
        .setEnv(text.variables(settings))
        .setTimeout(TIMEOUT_MILLIS);
  }

  private Browser launch(BrowserType chromium, BrowserType.LaunchOptions options) {
    try {
      return chromium.launch(options);
    } catch (PlaywrightException e) {
      String remedy =
          settings.headed()
              ? "A headed browser needs a display and a full Chromium, not the headless shell."
              : "Check that it is a Chromium that runs here, or name another with domotion.browser.";
      throw new DomotionException(
          "Cannot start %s: %s\n%s".formatted(options.executablePath, complaint(e), remedy), e);
    }
  }

  /** The last that the browser wrote before it died, such as the name of a missing library. */
  private static String complaint(PlaywrightException error) {
    List<String> written =
        String.valueOf(error.getMessage())
            .lines()
            .filter(line -> line.contains("[err] "))
            .map(line -> line.replaceFirst(".*?\\[err] (\\[\\d+:\\S*] )?", ""))
            .distinct()
            .toList();
    List<String> last = written.subList(Math.max(0, written.size() - 3), written.size());
    return last.isEmpty() ? PlaywrightErrors.summary(error) : String.join("\n", last);
  }

  /** A download is tried once, so that a suite without a browser fails at once in every test. */
  private synchronized void refuseAfterFailedDownload() {
    if (failedDownload != null) {
      throw new DomotionException(String.valueOf(failedDownload.getMessage()));
    }
  }

  private synchronized Path executable() {
    refuseAfterFailedDownload();
    if (executable == null) {
      executable =
          new BrowserFinder(settings)
              .candidates().stream()
                  .filter(program -> !tooOld.containsKey(program))
                  .findFirst()
                  .orElseGet(this::download);
    }
    return executable;
  }

  private Path download() {
    try {
      return BrowserDownload.run(settings, List.copyOf(tooOld.values()));
    } catch (DomotionException e) {
      failedDownload = e;
      throw e;
    }
  }
}
