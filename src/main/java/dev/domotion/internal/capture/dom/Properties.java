package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.io.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The computed properties that a capture reads for every box, listed in properties.txt. */
public final class Properties {
  /** The names, in the order of a {@link Style}'s values. */
  public static final List<String> NAMES =
      Texts.resource(Properties.class, "properties.txt")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .flatMap(line -> Arrays.stream(line.strip().split(" +", -1)))
          .toList();

  private static final Map<String, Integer> POSITIONS =
      IntStream.range(0, NAMES.size()).boxed().collect(Collectors.toMap(NAMES::get, i -> i));

  private Properties() {}

  static int position(String name) {
    Integer position = POSITIONS.get(name);
    if (position == null) {
      throw new IllegalArgumentException(name + " is not in properties.txt");
    }
    return position;
  }
}
