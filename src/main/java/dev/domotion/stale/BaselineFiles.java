package dev.domotion.stale;

import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.NaturalOrder;
import dev.domotion.internal.support.io.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A baseline as it lies on disk.
 *
 * @param name its file name without an extension
 * @param files its PNG, its SVG, or both in that order
 */
record BaselineFiles(String name, List<Path> files) {
  private static final Pattern PICTURE = Pattern.compile("(.+)\\.(?:png|svg)");
  private static final Pattern SOURCE =
      Pattern.compile("<svg\\s[^>]*\\bdata-source=\"(\\p{XDigit}+)\"");

  /** Enough for the root element, in any encoding. */
  private static final int HEAD_BYTES = 8192;

  /** The baselines that lie directly in a folder. */
  static List<BaselineFiles> in(Path folder) {
    Map<String, List<Path>> byName = new TreeMap<>(NaturalOrder::compare);
    for (Path file : Folders.list(folder)) {
      Matcher picture = PICTURE.matcher(Folders.name(file));
      if (picture.matches() && Files.isRegularFile(file)) {
        byName.computeIfAbsent(picture.group(1), name -> new ArrayList<>()).add(file);
      }
    }
    return byName.entrySet().stream()
        .map(entry -> new BaselineFiles(entry.getKey(), List.copyOf(entry.getValue())))
        .toList();
  }

  /** The hash of the fixture that it was recorded from, if a fixture suite recorded it. */
  Optional<String> sourceHash() {
    Path svg = files.get(files.size() - 1);
    if (!svg.toString().endsWith(".svg")) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(svg)) {
      Matcher source = SOURCE.matcher(Texts.decode(in.readNBytes(HEAD_BYTES)));
      return source.find() ? Optional.of(source.group(1)) : Optional.empty();
    } catch (IOException e) {
      throw Disk.failure("read", svg, e);
    }
  }
}
