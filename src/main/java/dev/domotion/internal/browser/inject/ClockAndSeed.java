package dev.domotion.internal.browser.inject;

import com.microsoft.playwright.BrowserContext;
import dev.domotion.internal.browser.compat.PlaywrightCalls;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.support.settings.Settings;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What makes a page's dates and random numbers the same in every run.
 *
 * @param time a moment as JavaScript's {@code Date} reads it, or null for the real clock
 * @param seed null for real chance
 */
public record ClockAndSeed(@Nullable String time, @Nullable Long seed) {
  /** How a time is to be written, for the end of "Use ...". */
  public static final String TIME_FORMS =
      "a date or a time such as 2026-03-14, 2026-03-14T09:30 or 2026-03-14T09:30:00Z";

  private static final DateTimeFormatter LOCAL =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);

  /** The clock and the seed of a whole run. */
  public static ClockAndSeed of(Settings settings) {
    String time =
        settings
            .get(Settings.CLOCK)
            .map(
                text ->
                    parseTime(text)
                        .orElseThrow(() -> Settings.invalid(Settings.CLOCK, text, TIME_FORMS)))
            .orElse(null);
    return new ClockAndSeed(
        time, settings.get(Settings.SEED).map(ClockAndSeed::parseSeed).orElse(null));
  }

  /** The moment of an ISO 8601 text. Without an offset it is in the page's time zone. */
  public static Optional<String> parseTime(String text) {
    try {
      if (!text.matches("\\d{4}-.*")) {
        return Optional.empty();
      }
      if (!text.contains("T")) {
        return Optional.of(LOCAL.format(LocalDate.parse(text).atStartOfDay()));
      }
      return Optional.of(
          text.matches(".*T.*[Z+-].*")
              ? OffsetDateTime.parse(text).toInstant().toString()
              : LOCAL.format(LocalDateTime.parse(text)));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** Makes them hold in every document that a context opens from now on. */
  public void addTo(BrowserContext context) {
    String clock = time == null ? "" : call("fixed-clock.js", '"' + time + '"');
    String chance =
        seed == null ? "" : call("seeded-random.js", seed.intValue() + ", " + (int) (seed >> 32));
    if (time != null || seed != null) {
      PlaywrightCalls.addInitScript(context, clock + chance);
    }
  }

  private static long parseSeed(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw Settings.invalid(Settings.SEED, text, "a whole number");
    }
  }

  private static String call(String script, String arguments) {
    return Texts.script(ClockAndSeed.class, script) + "(" + arguments + ");\n";
  }
}
