package dev.domotion.testing;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts ChromeDriver and Chromium by their paths, so that Selenium Manager never runs. */
public final class TestDrivers {
  // Selenium warns of every Chromium for which it has no typed DevTools classes.
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private TestDrivers() {}

  /** A service that is not started yet. The test is skipped where there is no driver, but in CI. */
  public static ChromeDriverService service() {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    return new ChromeDriverService.Builder()
        .usingDriverExecutable(program("chromedriver"))
        .usingAnyFreePort()
        .build();
  }

  /** What a user's test has on a server, and no name that leads off this machine. */
  public static ChromeOptions options() {
    return new ChromeOptions()
        .setBinary(program("chromium", "google-chrome"))
        .addArguments(
            "--headless=new",
            "--no-sandbox",
            "--disable-dev-shm-usage",
            "--window-size=500,450",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
  }

  public static ChromeDriver chrome() {
    return new ChromeDriver(service(), options());
  }

  private static File program(String... names) {
    List<String> folders = List.of(System.getenv("PATH").split(File.pathSeparator, -1));
    Optional<File> found =
        Stream.of(names)
            .flatMap(name -> folders.stream().map(folder -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    String missing = names[0] + " is not on the PATH. On Debian, bin/test installs it.";
    if (found.isEmpty() && Boolean.parseBoolean(System.getenv("CI"))) {
      throw new IllegalStateException(missing);
    }
    return found.orElseGet(() -> Assumptions.abort(missing));
  }
}
