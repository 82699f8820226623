package dev.domotion.internal.review.store;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.verdict.baseline.BaselineStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells whether a baseline is still the one that a run saw, also after a checkout on Windows. */
public final class Fingerprint {
  /** Files above this size are no pictures of pages, and are neither copied nor read. */
  static final long MAX_FILE_BYTES = 256L << 20;

  private Fingerprint() {}

  /** The fingerprint of the baseline at a path without an extension. */
  public static String ofBaseline(Path stem) {
    return of(BaselineStore.svg(stem), BaselineStore.png(stem));
  }

  /** The fingerprint of a pair of files, either of which may be missing. */
  public static String of(@Nullable Path svg, @Nullable Path png) {
    return Hashes.sha256(
        part(svg, file -> Hashes.sha256(Disk.readText(file)))
            + "/"
            + part(png, file -> Hashes.sha256(Disk.read(file))));
  }

  /** The size of a file; 0 if it is missing. */
  static long size(Path file) {
    try {
      return Files.isRegularFile(file) ? Files.size(file) : 0;
    } catch (IOException e) {
      throw Disk.failure("read", file, e);
    }
  }

  private static String part(@Nullable Path file, Function<Path, String> hash) {
    if (file == null || !Files.isRegularFile(file)) {
      return "";
    }
    return size(file) > MAX_FILE_BYTES ? Long.toString(size(file)) : hash.apply(file);
  }
}
