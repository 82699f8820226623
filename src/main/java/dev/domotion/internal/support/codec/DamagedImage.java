package dev.domotion.internal.support.codec;

import dev.domotion.error.DomotionException;

/** The errors for a file that starts like an image and is not a sound one. */
public final class DamagedImage {
  private static final String REMEDY = ". Restore the file, or make it again.";

  private DamagedImage() {}

  public static DomotionException truncated(String format) {
    return new DomotionException("The " + format + " is truncated: its data ends early" + REMEDY);
  }

  public static DomotionException corrupt(String format, String fault) {
    return new DomotionException("The " + format + " is damaged: " + fault + REMEDY);
  }
}
