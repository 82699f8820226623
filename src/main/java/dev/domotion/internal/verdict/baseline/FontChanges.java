package dev.domotion.internal.verdict.baseline;

import dev.domotion.internal.draw.paint.DrawnFonts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The font families that got other glyphs than in the baseline, though the page asked alike.
 *
 * @param headline a sentence for the failure's first line, with the remedy; empty if none did
 * @param notes a line for each family
 */
record FontChanges(String headline, List<String> notes) {
  static final FontChanges NONE = new FontChanges("", List.of());

  private static final int MAX_NOTES = 3;
  private static final String OF_MACHINE =
      "This machine's fonts differ from the baseline's: set domotion.fonts=pinned and record again";
  private static final String OF_PAGE =
      "The web fonts or pinned fonts differ from the baseline's: check that they load and that"
          + " domotion.fonts is as it was, or record again";

  static FontChanges between(
      Map<String, DrawnFonts> then, Map<String, DrawnFonts> now, boolean sameBuild) {
    List<String> notes = new ArrayList<>();
    boolean otherFiles = false;
    for (Map.Entry<String, DrawnFonts> family : new TreeMap<>(now).entrySet()) {
      DrawnFonts before = then.get(family.getKey());
      DrawnFonts after = family.getValue();
      if (before != null && differ(before, after, sameBuild)) {
        otherFiles |= !before.glyphs().isEmpty() && !before.webFiles().equals(after.webFiles());
        notes.add(note(family.getKey(), before, after));
      }
    }
    return notes.isEmpty()
        ? NONE
        : new FontChanges(
            otherFiles ? OF_PAGE : OF_MACHINE, notes.stream().limit(MAX_NOTES).toList());
  }

  boolean any() {
    return !notes.isEmpty();
  }

  private static boolean differ(DrawnFonts before, DrawnFonts after, boolean sameBuild) {
    // Builds of Chromium name and outline one variable font differently.
    boolean sameFiles = !after.webFiles().isEmpty() && after.webFiles().equals(before.webFiles());
    return before
        .differsFrom(after, sameBuild || !sameFiles)
        .orElseGet(
            () ->
                after.webFiles().isEmpty()
                    && !stems(before).containsAll(stems(after))
                    && !stems(after).containsAll(stems(before)));
  }

  /** The names without their styles, such as {@code -Bold}. */
  private static Set<String> stems(DrawnFonts fonts) {
    return fonts.names().stream().map(name -> name.split("-", 2)[0]).collect(Collectors.toSet());
  }

  private static String note(String family, DrawnFonts before, DrawnFonts after) {
    String now = String.join(", ", after.names());
    return "The font for "
        + family
        + (before.names().equals(after.names())
            ? " is another version of " + now
            : " was " + String.join(", ", before.names()) + " and is now " + now);
  }
}
