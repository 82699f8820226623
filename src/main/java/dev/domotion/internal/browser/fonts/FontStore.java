package dev.domotion.internal.browser.fonts;

import dev.domotion.internal.support.io.Hashes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.IOUtils;

/** The files of pinned faces, by ids that mean the same in every page of this JVM. */
public final class FontStore {
  private static final String FOLDER = "/dev/domotion/internal/browser/fonts/files/";
  private static final Map<String, byte[]> ADDED = new ConcurrentHashMap<>();

  private FontStore() {}

  /** The file of a face, which the caller must not change. */
  public static byte[] file(String id) {
    byte[] added = ADDED.get(id);
    try {
      // A file that serves two blocks has the block's name after its own.
      return added != null
          ? added
          : IOUtils.resourceToByteArray(FOLDER + id.replaceFirst("#.*", "") + ".woff2");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Keeps a user's font, and gives its id. */
  static String add(byte[] file) {
    String id = Hashes.sha256(file);
    ADDED.putIfAbsent(id, file);
    return id;
  }
}
