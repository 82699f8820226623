package dev.domotion.internal.support.io;

import java.math.BigInteger;

/**
 * Orders names as people count: {@code week.2} before {@code week.10}, and case only as a last
 * resort.
 */
public final class NaturalOrder {
  private NaturalOrder() {}

  /** A comparison that is zero for equal names only. */
  public static int compare(String one, String other) {
    int i = 0;
    int j = 0;
    while (i < one.length() && j < other.length()) {
      int oneEnd = endOfDigits(one, i);
      int otherEnd = endOfDigits(other, j);
      boolean numbers = oneEnd > i && otherEnd > j;
      int order =
          numbers
              ? new BigInteger(one.substring(i, oneEnd))
                  .compareTo(new BigInteger(other.substring(j, otherEnd)))
              : Character.toLowerCase(one.charAt(i)) - Character.toLowerCase(other.charAt(j));
      if (order != 0) {
        return order;
      }
      i = numbers ? oneEnd : i + 1;
      j = numbers ? otherEnd : j + 1;
    }
    int rest = (one.length() - i) - (other.length() - j);
    return rest != 0 ? rest : one.compareTo(other);
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
