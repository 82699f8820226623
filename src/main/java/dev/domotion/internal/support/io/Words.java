package dev.domotion.internal.support.io;

import java.util.Locale;

/** Wording that messages share. */
public final class Words {
  private Words() {}

  /** A number of things: "1 region", "1,340 pixels". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, number == 1 ? "%,d %s" : "%,d %ss", number, noun);
  }
}
