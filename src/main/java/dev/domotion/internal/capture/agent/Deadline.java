package dev.domotion.internal.capture.agent;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Supplier;

/** A length of time that has begun to run. */
public final class Deadline {
  private final long start = System.nanoTime();
  private Duration length;

  public Deadline(Duration length) {
    this.length = length;
  }

  /** A duration for messages: {@code 2.5 s}. */
  public static String describe(Duration duration) {
    return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }

  public boolean passed() {
    return millisLeft() == 0;
  }

  public long millisLeft() {
    return Math.max(0, length.minusNanos(System.nanoTime() - start).toMillis());
  }

  /** Does work whose time does not count. */
  public <T> T excluding(Supplier<T> work) {
    Duration earlier = length;
    long before = System.nanoTime();
    T result = work.get();
    // Work inside it may have been excluded already.
    length = earlier.plusNanos(System.nanoTime() - before);
    return result;
  }
}
