package dev.domotion.internal.browser;

import com.microsoft.playwright.PlaywrightException;
import dev.domotion.internal.support.io.Heap;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes Playwright's errors fit to show. */
public final class PlaywrightErrors {
  private static final Pattern MESSAGE =
      Pattern.compile("message='(.*?)\\n\\s*name='", Pattern.DOTALL);

  private static final Pattern CLOSED = Pattern.compile("Playwright connection closed|pipe closed");
  private static final Pattern CRASHED = Pattern.compile("(?i)\\b(page|target) crashed");

  private PlaywrightErrors() {}

  /** The true cause of an error that says nothing of the call that met it, with its remedy. */
  public static Optional<String> breakdown(Throwable error) {
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      String text = cause instanceof PlaywrightException ? String.valueOf(cause.getMessage()) : "";
      if (DriverWatch.heapRanOut() && CLOSED.matcher(text).find()) {
        return Optional.of(Heap.advice());
      }
      if (CRASHED.matcher(text).find()) {
        return Optional.of(
            "Chromium crashed on this page, or its process was killed. Check the machine's memory, and whether the page is extremely large or deeply nested.");
      }
    }
    return Optional.empty();
  }

  /** The first line of the driver's message, without its JavaScript stack and call log. */
  public static String summary(RuntimeException error) {
    return breakdown(error).orElseGet(() -> firstLine(error));
  }

  private static String firstLine(RuntimeException error) {
    String text = Objects.requireNonNullElse(error.getMessage(), error.toString());
    Matcher message = MESSAGE.matcher(text);
    return (message.find() ? message.group(1) : text).strip().lines().findFirst().orElse("");
  }
}
