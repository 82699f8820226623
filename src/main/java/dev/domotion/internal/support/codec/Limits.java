package dev.domotion.internal.support.codec;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** How large a picture and its file may be. */
public final class Limits {
  /** The most pixels that a picture may have: six times a 3,000 × 14,000 page. */
  public static final int MAX_PIXELS = 250_000_000;

  /** The longest side that a picture may have. */
  private static final int MAX_SIDE = 1_000_000;

  private static final long MAX_FILE_BYTES = 1L << 30;

  private Limits() {}

  /** Refuses a size beyond the limits. */
  public static void checkSize(long width, long height) {
    if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS) {
      throw new DomotionException(
          String.format(
              Locale.ROOT,
              "A %d×%d image is too large: the limits are %,d pixels in all and %,d a side. "
                  + "Compare it in parts, or at a smaller scale.",
              width,
              height,
              MAX_PIXELS,
              MAX_SIDE));
    }
  }

  /** The bytes of a picture's file, unless there are too many. */
  public static byte[] read(Path file) {
    if (size(file) > MAX_FILE_BYTES) {
      throw new DomotionException(
          "Cannot read " + file + ": an image file may have at most 1 GB. Compare it in parts.");
    }
    return Disk.read(file);
  }

  private static long size(Path file) {
    try {
      return Files.size(file);
    } catch (IOException e) {
      throw Disk.failure("read", file, e);
    }
  }
}
