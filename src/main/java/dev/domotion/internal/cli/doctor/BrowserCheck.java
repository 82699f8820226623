package dev.domotion.internal.cli.doctor;

import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.BrowserFinder;
import dev.domotion.internal.browser.BrowserPool;
import dev.domotion.internal.browser.Endpoint;
import dev.domotion.internal.browser.Environment;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.browser.Launched;
import dev.domotion.internal.browser.PlaywrightErrors;
import dev.domotion.internal.browser.compat.PlaywrightVersion;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Starts the browser that tests would get, and describes it and its fonts. It downloads nothing.
 */
public final class BrowserCheck {
  private static final String SUBJECT = "browser";

  private BrowserCheck() {}

  /** The findings on the browser, and on the fonts if it starts. */
  public static List<Diagnosis> examine(Settings settings) {
    List<Diagnosis> findings = new ArrayList<>();
    findings.add(Diagnosis.ok("Java", System.getProperty("java.version")));
    findings.add(Diagnosis.ok("Playwright", PlaywrightVersion.current().orElse("unknown version")));
    // Bad font settings have been reported already, and must not hide what the browser would say.
    Settings plain =
        settings
            .with(Settings.FONTS, "system")
            .withVariable("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");
    try (BrowserPool pool = new BrowserPool(plain)) {
      String expected = location(settings);
      Host host = pool.host();
      Environment environment = host.environment();
      Launched launched = pool.launched();
      launched
          .passedOver()
          .forEach(
              old -> findings.add(Diagnosis.warning(SUBJECT, old + ", so it is passed over.")));
      findings.add(Diagnosis.ok(SUBJECT, launched.program().map(Path::toString).orElse(expected)));
      findings.add(
          Diagnosis.ok(
              "environment",
              "%s on %s, %s, rendering %s"
                  .formatted(
                      environment.browser(),
                      environment.system(),
                      environment.cpu(),
                      environment.rendering())));
      if (settings.get(Settings.FONTS).filter("pinned"::equalsIgnoreCase).isPresent()) {
        findings.add(Diagnosis.ok("fonts", "Pinned, so those of this machine are not used"));
      } else {
        findings.addAll(host.withScratch(1, FontCheck::examine));
      }
    } catch (DomotionException e) {
      findings.add(Diagnosis.problem(SUBJECT, String.valueOf(e.getMessage())));
    } catch (PlaywrightException e) {
      findings.add(
          Diagnosis.problem(
              SUBJECT,
              "It started but cannot draw a page: "
                  + PlaywrightErrors.summary(e)
                  + "\nCheck that the system has a font and free memory, or name another browser with domotion.browser."));
    }
    return findings;
  }

  private static String location(Settings settings) {
    Optional<String> remote =
        settings.endpoint().or(() -> settings.variable(Endpoint.SELENIUM_GRID));
    if (remote.isPresent()) {
      return new Endpoint(remote.get()).toString();
    }
    return new BrowserFinder(settings)
        .find()
        .map(Path::toString)
        .orElseThrow(
            () ->
                new DomotionException(
                    "No Chromium is installed, so the first test will try to download one.\nTo avoid that, install Google Chrome or Debian's chromium-headless-shell, or set domotion.browser or domotion.endpoint."));
  }
}
