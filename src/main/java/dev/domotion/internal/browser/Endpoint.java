package dev.domotion.internal.browser;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.TimeoutError;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.compat.PlaywrightCalls;
import dev.domotion.internal.support.settings.Settings;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;

/** The address of a remote browser: a Playwright server, a CDP endpoint or a Selenium Grid. */
public final class Endpoint {
  /** The variable that makes Playwright's driver launch its browsers on a Selenium Grid. */
  public static final String SELENIUM_GRID = "SELENIUM_REMOTE_URL";

  private static final double TIMEOUT_MILLIS = 20_000;
  private static final Set<String> SCHEMES = Set.of("ws", "wss", "http", "https");

  private final URI address;

  /** Checks the form of an address. */
  public Endpoint(String address) {
    try {
      this.address = new URI(address);
    } catch (URISyntaxException e) {
      throw malformed(address);
    }
    if (!SCHEMES.contains(String.valueOf(this.address.getScheme()))
        || this.address.getRawAuthority() == null) {
      throw malformed(address);
    }
  }

  /** The address without its path, query and user, any of which may be a secret. */
  @Override
  public String toString() {
    return address.getScheme() + "://" + address.getRawAuthority().replaceFirst(".*@", "");
  }

  /** Tries the protocol that the address suggests, then the other. */
  Browser connect(BrowserType chromium, List<String> flags) {
    boolean devTools =
        address.getScheme().startsWith("http") || address.getRawPath().startsWith("/devtools/");
    try {
      return devTools ? overDevTools(chromium) : toServer(chromium, flags);
    } catch (PlaywrightException likely) {
      try {
        if (likely instanceof TimeoutError) {
          throw likely;
        }
        return devTools ? toServer(chromium, flags) : overDevTools(chromium);
      } catch (PlaywrightException unlikely) {
        throw new DomotionException(
            "Cannot connect to the browser at %s: %s\nCheck that it runs and that a Playwright server has this client's version, or unset domotion.endpoint to use a local browser."
                .formatted(this, reason(likely)));
      }
    }
  }

  Browser launchOnGrid(BrowserType chromium, List<String> flags) {
    try {
      return chromium.launch(new BrowserType.LaunchOptions().setArgs(flags));
    } catch (PlaywrightException e) {
      throw new DomotionException(
          "The Selenium Grid at %s gave no browser: %s\nCheck that it has a Chrome node, or unset %s."
              .formatted(this, reason(e), SELENIUM_GRID));
    }
  }

  private String reason(PlaywrightException error) {
    return PlaywrightErrors.summary(error)
        .replaceAll("\\w+://\\S*[^\\s.]", Matcher.quoteReplacement(toString()));
  }

  private Browser overDevTools(BrowserType chromium) {
    // Every client sees the pages of the others, and would impose its default colour scheme on
    // them.
    return chromium.connectOverCDP(
        address.toString(), PlaywrightCalls.withoutDefaults().setTimeout(TIMEOUT_MILLIS));
  }

  private Browser toServer(BrowserType chromium, List<String> flags) {
    return chromium.connect(
        address.toString(),
        new BrowserType.ConnectOptions()
            .setTimeout(TIMEOUT_MILLIS)
            // The application under test usually listens on this machine's loopback.
            .setExposeNetwork("<loopback>")
            .setHeaders(Map.of("x-playwright-launch-options", GSON.toJson(Map.of("args", flags)))));
  }

  private static DomotionException malformed(String address) {
    return Settings.invalid(
        Settings.ENDPOINT,
        address,
        "ws://host:port/ for a Playwright server or http://host:port for a CDP endpoint");
  }
}
