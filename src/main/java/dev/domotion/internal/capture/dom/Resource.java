package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.io.Hashes;
import org.jspecify.annotations.Nullable;

/** The bytes of a font or an image, with their hash. */
public final class Resource {
  private final byte[] bytes;
  private @Nullable String hash;

  /** Wraps bytes that nothing changes afterwards. */
  public Resource(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The bytes, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  /** The SHA-256 of the bytes, in hexadecimal. */
  public synchronized String hash() {
    if (hash == null) {
      hash = Hashes.sha256(bytes);
    }
    return hash;
  }
}
