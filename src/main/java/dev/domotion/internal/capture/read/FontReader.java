package dev.domotion.internal.capture.read;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.browser.fonts.FontStore;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.capture.dom.WebFont;
import dev.domotion.internal.support.io.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the file of each web font that a document has loaded. */
final class FontReader {

  private static final String KEPT_SOURCE = Texts.resource(FontReader.class, "kept-font-source.js");
  private static final Map<String, String> EVENT_FIELDS =
      Map.of(
          "weight",
          "fontWeight",
          "style",
          "fontStyle",
          "stretch",
          "fontStretch",
          "unicodeRange",
          "unicodeRange");

  // Kept so that each is hashed once.
  private static final Map<String, Resource> PINNED_FILES = new ConcurrentHashMap<>();

  private final Inspector inspector;
  private final ResourceReader resources;
  private @Nullable List<JsonObject> reported;

  FontReader(Inspector inspector, ResourceReader resources) {
    this.inspector = inspector;
    this.resources = resources;
  }

  /** The fonts for the faces that the scan of the document lists; a warning for each without. */
  List<WebFont> read(JsonObject scanned, List<String> warnings) {
    List<WebFont> fonts = new ArrayList<>();
    if (scanned.get("pinned") instanceof JsonObject pinned) {
      pinned.getAsJsonArray("faces").forEach(face -> fonts.add(pinnedFont(face.getAsJsonObject())));
      pinned.getAsJsonArray("notes").forEach(note -> warnings.add(note.getAsString()));
    }
    for (JsonElement element : scanned.getAsJsonArray("faces")) {
      JsonObject face = element.getAsJsonObject();
      String family = face.get("family").getAsString();
      Map<String, String> descriptors = ScriptResults.strings(face.get("descriptors"));
      String local = face.get("local").getAsString();
      Resource file =
          firstReadable(
              Gsons.stream(face.getAsJsonArray("urls")).map(JsonElement::getAsString).toList());
      if (file == null && local.isEmpty()) {
        file = firstReadable(keptAddresses(face.get("index").getAsInt()));
        file = file == null ? reportedFile(family, descriptors) : file;
      }
      if (file == null && local.isEmpty()) {
        warnings.add(
            "The file of the web font \""
                + family
                + "\" could not be read, so its text may be patched");
      } else {
        fonts.add(new WebFont(family, descriptors, file, local));
      }
    }
    return fonts;
  }

  private static WebFont pinnedFont(JsonObject face) {
    Resource file =
        PINNED_FILES.computeIfAbsent(
            face.get("id").getAsString(), id -> new Resource(FontStore.file(id)));
    Map<String, String> descriptors = new TreeMap<>(ScriptResults.strings(face.get("descriptors")));
    return new WebFont(face.get("family").getAsString(), descriptors, file, "");
  }

  private @Nullable Resource firstReadable(List<String> urls) {
    return urls.stream().map(resources::read).filter(Objects::nonNull).findFirst().orElse(null);
  }

  // The sources are in the page's own world, which only a node's object leads to.
  private List<String> keptAddresses(int index) {
    JsonObject reply = inspector.callInPageWorld(KEPT_SOURCE, resources.documentId(), index);
    return reply == null || !reply.has("value")
        ? List.of()
        : reply.get("value").getAsString().lines().toList();
  }

  // For faces from style sheets that scripts may not read. It costs some 20 ms, so it comes last.
  private @Nullable Resource reportedFile(String family, Map<String, String> descriptors) {
    for (JsonObject font : reportedFonts()) {
      String source = font.get("src").getAsString();
      if (!source.isEmpty()
          && unquoted(font.get("fontFamily").getAsString()).equals(family)
          && EVENT_FIELDS.entrySet().stream()
              .allMatch(
                  field ->
                      font.get(field.getValue())
                          .getAsString()
                          .equals(descriptors.get(field.getKey())))) {
        return resources.read(source);
      }
    }
    return null;
  }

  private List<JsonObject> reportedFonts() {
    if (reported == null) {
      List<JsonObject> fonts = new ArrayList<>();
      Consumer<JsonObject> listener =
          event -> {
            if (event != null && event.has("font")) {
              fonts.add(event.getAsJsonObject("font"));
            }
          };
      CDPSession session = inspector.session();
      session.on("CSS.fontsUpdated", listener);
      try {
        List.of("DOM.enable", "CSS.enable", "CSS.disable", "DOM.disable").forEach(session::send);
      } finally {
        session.off("CSS.fontsUpdated", listener);
      }
      reported = fonts;
    }
    return reported;
  }

  private static String unquoted(String family) {
    return family.replaceAll("^\"(.*)\"$", "$1");
  }
}
