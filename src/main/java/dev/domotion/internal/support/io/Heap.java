package dev.domotion.internal.support.io;

import dev.domotion.error.DomotionException;
import java.util.function.Supplier;

/**
 * Turns a full heap into an error with a remedy. JUnit would end the whole run on the JVM's own.
 */
public final class Heap {
  private Heap() {}

  /** What to tell a user whose heap ran out. */
  public static String advice() {
    return "Java ran out of memory, with a heap of %s MB. Raise it with -Xmx: in Surefire's argLine, or as JAVA_TOOL_OPTIONS=-Xmx4g."
        .formatted(Runtime.getRuntime().maxMemory() >> 20);
  }

  /** Does work whose data is all let go when it fails. */
  public static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw new DomotionException(advice(), e);
    }
  }

  /** The same for work with no result. */
  public static void guard(Runnable work) {
    guard(
        () -> {
          work.run();
          return work;
        });
  }
}
