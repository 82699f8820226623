package dev.domotion.internal.support.json;

import dev.domotion.error.DomotionException;
import org.jspecify.annotations.Nullable;

/**
 * A JSON file cannot be used. The message gives the file, the line, the path and the likely fix.
 */
public final class JsonException extends DomotionException {
  private static final long serialVersionUID = 1L;

  JsonException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
