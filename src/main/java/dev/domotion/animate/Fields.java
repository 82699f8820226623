package dev.domotion.animate;

import dev.domotion.internal.support.json.JsonValue;
import java.time.Duration;
import java.util.Optional;

/** The kinds of number that a config has. */
final class Fields {
  private static final int FARTHEST = 10_000_000;

  private Fields() {}

  static Duration time(JsonValue value) {
    return Durations.ofMillis(value.number(0, Durations.LONGEST.toMillis()));
  }

  static Optional<Duration> time(JsonValue object, String name) {
    return object.optional(name).map(Fields::time);
  }

  static double coordinate(JsonValue value) {
    return value.number(-FARTHEST, FARTHEST);
  }

  static double size(JsonValue value) {
    return value.number(1, FARTHEST);
  }
}
