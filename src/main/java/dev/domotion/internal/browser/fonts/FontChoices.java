package dev.domotion.internal.browser.fonts;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Hashes;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.support.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Which pinned family stands in for which name: Domotion's table, with the user's fonts and
 * mappings laid over it.
 *
 * @param names the pinned family for each name, in lower case
 * @param added the faces of the user's font files
 */
record FontChoices(Map<String, String> names, List<PinnedFace> added) {
  private static final String FONT_FILE = "(?i).*\\.(ttf|otf|ttc|woff2?)";

  static FontChoices of(Settings settings) {
    Map<String, String> names = builtInNames();
    List<PinnedFace> added = new ArrayList<>();
    for (Path entry : settings.paths(Settings.FONT_FILES)) {
      for (Path path : filesAt(entry)) {
        FontFile file = FontFile.read(path);
        String name = file.family().toLowerCase(Locale.ROOT);
        // The name may be in any script, and lists must hold it without quotes.
        String block = "added-" + Hashes.sha256(name).substring(0, 8);
        String family = PinnedNames.PREFIX + block;
        names.put(name, family);
        added.add(
            new PinnedFace(
                FontStore.add(file.bytes()),
                block,
                family,
                file.descriptors(),
                new BitSet(),
                List.of()));
      }
    }
    settings.get(Settings.FONT_MAP).ifPresent(map -> names.putAll(mappings(map, names)));
    return new FontChoices(names, List.copyOf(added));
  }

  /** The families of the user's fonts, in the order of the setting. */
  List<String> addedFamilies() {
    return added.stream().map(PinnedFace::family).distinct().toList();
  }

  private static Map<String, String> builtInNames() {
    Map<String, String> names = new TreeMap<>();
    Texts.resource(FontChoices.class, "families.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.toLowerCase(Locale.ROOT).split("[:,] ", -1)))
        .forEach(
            row ->
                row.subList(1, row.size()).forEach(name -> names.put(name, familyOf(row.get(0)))));
    return names;
  }

  /** "serif at 109%" becomes "-domotion-serif-at109", from which font-faces.js reads the size. */
  private static String familyOf(String label) {
    return PinnedNames.PREFIX + label.replaceFirst(" at (\\d+)%", "-at$1");
  }

  private static Map<String, String> mappings(String setting, Map<String, String> names) {
    Map<String, String> mappings = new TreeMap<>();
    for (String pair : setting.split(",", -1)) {
      List<String> sides =
          Stream.of(pair.split("=", -1))
              .map(side -> side.strip().replaceAll("^[\"']|[\"']$", ""))
              .toList();
      if (sides.size() != 2 || sides.contains("")) {
        throw Settings.invalid(
            Settings.FONT_MAP, setting, "pairs such as \"Segoe UI=Open Sans, Optima=serif\"");
      }
      String family = names.get(sides.get(1).toLowerCase(Locale.ROOT));
      if (family == null) {
        throw new DomotionException(
            "The setting %s maps %s to \"%s\", which no pinned font is called. Add its file to %s, or name sans-serif, serif, monospace or system-ui."
                .formatted(Settings.FONT_MAP, sides.get(0), sides.get(1), Settings.FONT_FILES));
      }
      mappings.put(sides.get(0).toLowerCase(Locale.ROOT), family);
    }
    return mappings;
  }

  private static List<Path> filesAt(Path entry) {
    if (!Files.exists(entry)) {
      throw new DomotionException(
          "The setting %s names %s, which does not exist. Check the path."
              .formatted(Settings.FONT_FILES, entry.toAbsolutePath()));
    }
    if (!Files.isDirectory(entry)) {
      return List.of(entry);
    }
    try (Stream<Path> all = Files.list(entry)) {
      // By their text, since Windows would sort paths without regard to case.
      List<Path> fonts =
          all.map(Path::toString)
              .filter(name -> name.matches(FONT_FILE))
              .sorted()
              .map(Path::of)
              .toList();
      if (fonts.isEmpty()) {
        throw new DomotionException(
            "The setting %s names the folder %s, which holds no font. Put .ttf, .otf, .woff or .woff2 files in it."
                .formatted(Settings.FONT_FILES, entry.toAbsolutePath()));
      }
      return fonts;
    } catch (IOException e) {
      throw Disk.failure("list", entry, e);
    }
  }
}
