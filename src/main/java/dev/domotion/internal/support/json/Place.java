package dev.domotion.internal.support.json;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands: its file, its line and its JSON path, such as {@code $.frames[0].input}.
 */
record Place(Path file, int line, String path) {
  JsonException error(String problem, @Nullable Throwable cause) {
    return new JsonException(file + ", line " + line + ", " + path + ": " + problem, cause);
  }
}
