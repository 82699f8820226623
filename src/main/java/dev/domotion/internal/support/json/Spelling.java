package dev.domotion.internal.support.json;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Guesses which known word a mistyped one was meant to be. */
final class Spelling {
  private Spelling() {}

  /** A sentence or two: the nearest word if one is near, and all that are known. */
  static String advice(String typed, Collection<String> known) {
    String guess =
        known.stream()
            .min(Comparator.comparingInt(word -> distance(typed, word)))
            .filter(word -> distance(typed, word) <= Math.min(3, word.length() / 2))
            .map(word -> "Did you mean \"" + word + "\"? ")
            .orElse("");
    return guess + "Use one of: " + String.join(", ", known) + ".";
  }

  /** The Levenshtein distance, ignoring case. */
  private static int distance(String typed, String word) {
    String a = typed.toLowerCase(Locale.ROOT);
    String b = word.toLowerCase(Locale.ROOT);
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int substitution = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
