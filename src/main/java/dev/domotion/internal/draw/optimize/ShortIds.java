package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.support.svg.Element;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the definitions of an SVG the shortest ids, the most used ones first. */
final class ShortIds {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private ShortIds() {}

  static void apply(Element root) {
    Map<String, Integer> mentions = References.mentions(root);
    List<String> ids =
        References.definitions(root).stream()
            .map(definition -> definition.attributes().getOrDefault("id", ""))
            .sorted(Comparator.comparingInt(id -> -mentions.getOrDefault(id, 0)))
            .toList();
    Map<String, String> shortIds = new HashMap<>();
    int next = 0;
    for (String id : ids) {
      while (mentions.containsKey(name(next))) {
        next++;
      }
      shortIds.put(id, name(next++));
    }
    References.rename(root, id -> shortIds.getOrDefault(id, id));
  }

  private static String name(int number) {
    int base = LETTERS.length();
    return (number < base ? "" : name(number / base - 1)) + LETTERS.charAt(number % base);
  }
}
