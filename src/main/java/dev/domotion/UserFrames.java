package dev.domotion;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Cuts the stack trace of a visual difference down to the user's code. The rest is the same each
 * time.
 */
final class UserFrames {
  private static final Pattern ASSERTION =
      Pattern.compile("dev\\.domotion\\.(?:AbstractBaseline|Svg|Screenshot)Assert(?:\\$.*)?");
  private static final Pattern ENGINE =
      Pattern.compile("org\\.junit\\.(?:platform|jupiter\\.engine)\\..*");
  private static final Pattern LIBRARY =
      Pattern.compile("(?:java|jdk|sun|org\\.assertj|org\\.junit)\\..*");

  private UserFrames() {}

  /** Keeps the frames between the assertion and JUnit's engine, unless there are none. */
  static <E extends Throwable> E only(E error) {
    List<StackTraceElement> frames =
        Stream.of(error.getStackTrace()).takeWhile(frame -> !in(ENGINE, frame)).toList();
    int first = frames.size();
    while (first > 0 && !in(ASSERTION, frames.get(first - 1))) {
      first--;
    }
    StackTraceElement[] kept =
        frames.stream()
            .skip(first)
            .filter(frame -> !in(LIBRARY, frame))
            .toArray(StackTraceElement[]::new);
    if (kept.length > 0) {
      error.setStackTrace(kept);
    }
    return error;
  }

  private static boolean in(Pattern classes, StackTraceElement frame) {
    return classes.matcher(frame.getClassName()).matches();
  }
}
