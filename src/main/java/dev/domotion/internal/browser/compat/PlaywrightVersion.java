package dev.domotion.internal.browser.compat;

import com.microsoft.playwright.Playwright;
import dev.domotion.error.DomotionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The version of Playwright on the class path, which the user's build may have set. */
public final class PlaywrightVersion {
  private static final int OLDEST_MINOR = 49;
  private static final Pattern MINOR = Pattern.compile("1\\.(\\d{1,9})\\b.*");
  // A merged jar keeps this file, while its manifest would tell another version.
  private static final String FACTS =
      "/META-INF/maven/com.microsoft.playwright/playwright/pom.properties";
  private static final Optional<String> CURRENT = read();

  private PlaywrightVersion() {}

  /** Empty where a repackaged Playwright does not tell. */
  public static Optional<String> current() {
    return CURRENT;
  }

  /** Refuses a Playwright that is too old. An unknown one is given the benefit of the doubt. */
  public static void require() {
    CURRENT.ifPresent(PlaywrightVersion::require);
  }

  static void require(String version) {
    Matcher minor = MINOR.matcher(version);
    if (minor.matches() && Integer.parseInt(minor.group(1)) < OLDEST_MINOR) {
      throw new DomotionException(
          "This build has Playwright %s, and Domotion needs 1.%d or later. Raise the version of com.microsoft.playwright:playwright, or remove that dependency to get the one that comes with Domotion."
              .formatted(version, OLDEST_MINOR));
    }
  }

  private static Optional<String> read() {
    Properties facts = new Properties();
    try (InputStream in = Playwright.class.getResourceAsStream(FACTS)) {
      if (in != null) {
        facts.load(in);
      }
    } catch (IOException unreadable) {
      return Optional.empty();
    }
    return Optional.ofNullable(facts.getProperty("version"));
  }
}
