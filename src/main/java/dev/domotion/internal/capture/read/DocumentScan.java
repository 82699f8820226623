package dev.domotion.internal.capture.read;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Texts;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a script finds out about a document before its snapshot is taken.
 *
 * @param elements how many it has, with those of its frames
 * @param faces the web fonts that it has loaded, with their sources where those can be read, and
 *     what pinning has given it
 * @param firstLine whether a {@code ::first-line} rule may apply
 * @param dark whether its colour scheme is dark
 * @param palette "light" or "dark" in forced colours, and otherwise empty
 * @param highlighted whether it has a selection or a custom highlight
 */
record DocumentScan(
    int elements,
    JsonObject faces,
    boolean firstLine,
    boolean dark,
    String palette,
    boolean highlighted) {
  private static final String SCRIPT = Texts.resource(DocumentScan.class, "document-scan.js");
  private static final int MAX_ELEMENTS = 100_000;
  private static final int MAX_DEPTH = 4_000;
  private static final int MAX_KNOWN_SHEETS = 32;

  /** For each large style sheet seen so far, the indexes of the rules that the script needs. */
  private static final Map<String, JsonElement> KNOWN_SHEETS = new ConcurrentHashMap<>();

  /** Surveys a document, and refuses one that is too large to read. */
  static DocumentScan of(Inspector inspector) {
    JsonObject found = inspector.call(SCRIPT, Map.copyOf(KNOWN_SHEETS)).getAsJsonObject();
    refuseAbove(found.get("elements").getAsInt(), MAX_ELEMENTS, "elements");
    refuseAbove(found.get("depth").getAsInt(), MAX_DEPTH, "levels of nested elements");
    if (KNOWN_SHEETS.size() > MAX_KNOWN_SHEETS) {
      KNOWN_SHEETS.clear();
    }
    found
        .getAsJsonObject("learnt")
        .entrySet()
        .forEach(sheet -> KNOWN_SHEETS.put(sheet.getKey(), sheet.getValue()));
    return new DocumentScan(
        found.get("elements").getAsInt(),
        found.getAsJsonObject("fonts"),
        found.get("firstLine").getAsBoolean(),
        found.get("dark").getAsBoolean(),
        found.get("palette").getAsString(),
        found.get("highlighted").getAsBoolean());
  }

  private static void refuseAbove(int count, int limit, String things) {
    if (count > limit) {
      throw new DomotionException(
          String.format(
              Locale.ROOT,
              "The page has %,d %s, and the limit is %,d. Show less of it in this test.",
              count,
              things,
              limit));
    }
  }
}
