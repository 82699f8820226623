package dev.domotion.stale;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.NaturalOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lists folders. */
final class Folders {
  private Folders() {}

  /** What a folder holds, in order, but for hidden files such as an editor's or macOS's. */
  static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(path -> !name(path).startsWith("."))
          .sorted(Comparator.comparing(Folders::name, NaturalOrder::compare))
          .toList();
    } catch (IOException e) {
      throw Disk.failure("read", folder, e);
    }
  }

  /** A file's name, also where the locale is not UTF-8 or the system decomposes accents. */
  static String name(Path file) {
    String path = file.toUri().getPath().replaceFirst("/$", "");
    return Normalizer.normalize(path.substring(path.lastIndexOf('/') + 1), Normalizer.Form.NFC);
  }
}
