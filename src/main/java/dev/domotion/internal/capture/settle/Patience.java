package dev.domotion.internal.capture.settle;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The time that a capture will spend on things that may never happen. */
final class Patience {
  /** The longest wait for one thing. */
  static final Duration FOR_ONE = Duration.ofMillis(3500);

  /** The longest wait for a chain of them. */
  static final Duration FOR_ALL = Duration.ofSeconds(5);

  private final Map<String, Duration> spent = new HashMap<>();
  private final Duration limit;
  private Duration total = Duration.ZERO;

  Patience(Duration timeout) {
    limit = timeout.compareTo(FOR_ALL) < 0 ? timeout : FOR_ALL;
  }

  /** Those of some things that are still worth waiting for. */
  List<String> forWhich(List<String> things) {
    return exhausted() ? List.of() : things.stream().filter(thing -> !outlasted(thing)).toList();
  }

  void spend(List<String> things, Duration time) {
    things.forEach(thing -> spent.merge(thing, time, Duration::plus));
    total = total.plus(time);
  }

  /** Starts afresh for new work that the capture has caused. What was given up stays so. */
  void renew() {
    if (!exhausted()) {
      total = Duration.ZERO;
      spent.keySet().removeIf(thing -> !outlasted(thing));
    }
  }

  private boolean exhausted() {
    return total.compareTo(limit) >= 0;
  }

  private boolean outlasted(String thing) {
    return spent.getOrDefault(thing, Duration.ZERO).compareTo(FOR_ONE) >= 0;
  }
}
