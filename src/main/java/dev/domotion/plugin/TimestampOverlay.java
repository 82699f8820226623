package dev.domotion.plugin;

import com.microsoft.playwright.Page;
import java.time.Clock;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * Stamps the time of the capture in a corner, as a {@link LabelOverlay} does a text. Its name is
 * {@code timestamp-overlay}. A capture that has a baseline needs a fixed clock.
 */
public final class TimestampOverlay implements Plugin {
  private final DateTimeFormatter format;
  private final Clock clock;
  private final LabelOverlay look;

  /** The label is laid anew while the page settles, and must not be what keeps it moving. */
  @SuppressWarnings("ThreadLocalUsage") // Captures that share this plugin each have a thread.
  private final ThreadLocal<String> stamp = ThreadLocal.withInitial(this::now);

  private TimestampOverlay(DateTimeFormatter format, Clock clock, LabelOverlay look) {
    this.format = format;
    this.clock = clock;
    this.look = look;
  }

  /**
   * Creates the plugin with the system's clock and zone, and a dark label at the bottom right.
   *
   * @param pattern a pattern of {@link DateTimeFormatter}, such as {@code yyyy-MM-dd HH:mm}; names
   *     are English
   * @return the plugin
   * @throws IllegalArgumentException if the pattern is malformed
   */
  public static TimestampOverlay of(String pattern) {
    try {
      DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
      return new TimestampOverlay(
          format, Clock.system(ZoneId.systemDefault()), LabelOverlay.of(""));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "\"%s\" is not a pattern for a time: %s. Write it like yyyy-MM-dd HH:mm, with plain words in 'quotes'."
              .formatted(pattern, e.getMessage()),
          e);
    }
  }

  /**
   * Takes the time and the zone from elsewhere.
   *
   * @param clock the clock
   * @return a plugin that reads it
   */
  public TimestampOverlay withClock(Clock clock) {
    return new TimestampOverlay(format, clock, look);
  }

  /**
   * Moves the label.
   *
   * @param corner the corner of the captured region
   * @return a plugin with the label there
   */
  public TimestampOverlay withCorner(LabelOverlay.Corner corner) {
    return new TimestampOverlay(format, clock, look.withCorner(corner));
  }

  /**
   * Restyles the label.
   *
   * @param css declarations, such as {@code background: crimson; font-size: 20px}
   * @return a plugin with that style over the default one
   */
  public TimestampOverlay withStyle(String css) {
    return new TimestampOverlay(format, clock, look.withStyle(css));
  }

  @Override
  public String name() {
    return "timestamp-overlay";
  }

  @Override
  public void beforeCapture(Page page) {
    stamp.set(now());
  }

  @Override
  public void onScene(Scene scene) {
    look.show(stamp.get(), scene);
  }

  private String now() {
    return format.format(ZonedDateTime.now(clock));
  }
}
