package dev.domotion.internal.cli.diff;

import dev.domotion.error.DomotionException;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.NaturalOrder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** The pictures in two folders and below, each by its path from its folder. */
record FolderPair(Map<String, Path> before, Map<String, Path> after) {
  static FolderPair list(Path before, Path after) {
    FolderPair folders = new FolderPair(pictures(before), pictures(after));
    if (folders.names().isEmpty()) {
      throw new DomotionException(
          "Neither "
              + before
              + " nor "
              + after
              + " holds a .png, .jpg, .webp, .qoi or .svg file. Check the paths.");
    }
    return folders;
  }

  SortedSet<String> names() {
    SortedSet<String> names = new TreeSet<>(NaturalOrder::compare);
    names.addAll(before.keySet());
    names.addAll(after.keySet());
    return names;
  }

  private static Map<String, Path> pictures(Path folder) {
    Map<String, Path> pictures = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      paths.filter(FolderPair::isPicture).forEach(file -> pictures.put(name(folder, file), file));
    } catch (UncheckedIOException e) {
      throw Disk.failure("list", folder, e.getCause() == null ? new IOException(e) : e.getCause());
    } catch (IOException e) {
      throw Disk.failure("list", folder, e);
    }
    return pictures;
  }

  /** macOS leaves "._name.png" files of metadata in archives and on shared disks. */
  private static boolean isPicture(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return (name.endsWith(".svg")
            || name.endsWith(".webp")
            || ImageFormat.ofFileName(file).isPresent())
        && !name.startsWith("._")
        && !Files.isDirectory(file);
  }

  /** Composed, since macOS may store an accent apart from its letter. */
  private static String name(Path folder, Path file) {
    String relative = FilenameUtils.separatorsToUnix(folder.relativize(file).toString());
    return Normalizer.normalize(relative, Normalizer.Form.NFC);
  }
}
