package dev.domotion.stale;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.baseline.SnapshotName;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sources in a folder, and which of them a baseline was recorded from. */
final class FixtureSources {
  private final List<Path> files = new ArrayList<>();
  private final Map<String, Path> byName = new HashMap<>();

  /** By what the names of their {@code data-snap} elements' baselines start with. */
  private final Map<String, Path> byPrefix = new HashMap<>();

  FixtureSources(Path folder, String extension) {
    if (!Files.isDirectory(folder)) {
      throw new DomotionException(
          "There is no folder " + folder + ". Name the folder of the fixtures (--source).");
    }
    String suffix = extension.startsWith(".") ? extension : "." + extension;
    for (Path file : Folders.list(folder)) {
      String name = Folders.name(file);
      int end = name.length() - suffix.length();
      if (name.regionMatches(true, end, suffix, 0, suffix.length()) && Files.isRegularFile(file)) {
        add(file, name.substring(0, end));
      }
    }
  }

  List<Path> all() {
    return files;
  }

  /** The source of a baseline named {@code fixture} or {@code fixture.element}. */
  Optional<Path> sourceOf(BaselineFiles baseline) {
    String name = baseline.name();
    Path source = byName.get(name);
    for (int dot = name.lastIndexOf('.');
        source == null && dot > 0;
        dot = name.lastIndexOf('.', dot - 1)) {
      Path whole = byPrefix.get(name.substring(0, dot));
      if (whole != null
          && (baseline.sourceHash().isPresent() || Disk.readText(whole).contains("data-snap"))) {
        source = whole;
      }
    }
    return Optional.ofNullable(source);
  }

  private void add(Path file, String name) {
    String legal = SnapshotName.fileName(name);
    files.add(file);
    byName.put(name, file);
    byName.put(legal, file);
    // A name that had to be altered ends in a hash, which comes after the element's name.
    byPrefix.put(legal.equals(name) ? name : legal.replaceFirst("-\\p{XDigit}+$", ""), file);
  }
}
