package dev.domotion.internal.support.codec.webp;

import dev.domotion.internal.support.io.Texts;
import java.util.Arrays;

/** The constants that RFC 6386 fixes. Each is a paragraph of {@code lossy-tables.txt}. */
final class LossyTables {
  private static final String[] PARAGRAPHS =
      Texts.resource(LossyTables.class, "lossy-tables.txt").split("\n\n", -1);

  static final int[] DC_STEPS = table(0);
  static final int[] AC_STEPS = table(1);
  static final int[] MODE_PROBABILITIES = table(2);
  static final int[] TOKEN_PROBABILITIES = table(3);
  static final int[] UPDATE_PROBABILITIES = table(4);

  private LossyTables() {}

  private static int[] table(int index) {
    return PARAGRAPHS[index]
        .lines()
        .skip(1)
        .flatMap(line -> Arrays.stream(line.split(" ", -1)))
        .mapToInt(Integer::parseInt)
        .toArray();
  }
}
