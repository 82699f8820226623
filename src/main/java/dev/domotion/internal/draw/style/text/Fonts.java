package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.browser.fonts.PinnedNames;
import dev.domotion.internal.capture.dom.DocumentFacts;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.WebFont;
import dev.domotion.internal.draw.scene.Font;
import dev.domotion.internal.draw.style.Ancestry;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.io.Hashes;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Gathers the properties that shape text. */
public final class Fonts {
  private static final List<String> SHAPING =
      List.of(
          "font-size",
          "font-weight",
          "font-style",
          "font-stretch",
          "font-variant",
          "font-size-adjust",
          "font-kerning",
          "font-feature-settings",
          "font-variation-settings",
          "font-optical-sizing",
          "font-synthesis",
          "font-palette",
          "letter-spacing",
          "word-spacing",
          "text-rendering");
  private static final List<String> VERTICAL =
      List.of("writing-mode", "text-orientation", "text-combine-upright");

  private Fonts() {}

  /** The font that a style gives in the document of a node. */
  public static Font of(Style style, DomNode node) {
    Map<String, String> declarations = new TreeMap<>();
    SHAPING.forEach(name -> declarations.put(name, style.get(name)));
    if (isVertical(style)) {
      VERTICAL.forEach(name -> declarations.put(name, style.get(name)));
    }
    List<WebFont> loaded = Ancestry.document(node).map(DocumentFacts::fonts).orElse(List.of());
    Map<String, List<WebFont>> webFamilies = new TreeMap<>();
    StringJoiner families = new StringJoiner(", ");
    boolean pinned = PinnedNames.isPinned(style.get("font-family"));
    for (List<Value> item : style.items("font-family")) {
      String name = item.stream().map(Fonts::text).collect(Collectors.joining(" "));
      List<WebFont> faces =
          loaded.stream().filter(face -> face.family().equalsIgnoreCase(name)).toList();
      if (!faces.isEmpty()) {
        String alias = aliasOf(faces);
        webFamilies.put(alias, faces);
        families.add(alias);
      } else if (!pinned) {
        // Pinning hides installed fonts from the page, but not from the sheet that shapes its text.
        families.add(item.get(0) instanceof Value.Quoted ? quote(name) : name);
      }
    }
    declarations.put("font-family", families.toString());
    String language = style.get("-webkit-locale").replace("\"", "");
    return new Font(
        declarations,
        language.equals("auto") ? "" : language,
        style.number("font-size"),
        webFamilies,
        PinnedNames.original(style.get("font-family")));
  }

  /** Whether a style's lines run from top to bottom. */
  public static boolean isVertical(Style style) {
    return style.has("writing-mode") && !style.is("writing-mode", "horizontal-tb");
  }

  // Two pages may mean different files by one name, and both are shaped in one scratch page.
  private static String aliasOf(List<WebFont> faces) {
    StringBuilder content = new StringBuilder();
    for (WebFont face : faces) {
      Resource file = face.file();
      content
          .append(face.descriptors())
          .append(face.localSource())
          .append(file == null ? "" : file.hash());
    }
    return "face-" + Hashes.sha256(content.toString()).substring(0, 20);
  }

  private static String text(Value value) {
    if (value instanceof Value.Quoted quoted) {
      return quoted.text();
    }
    return value instanceof Value.Word word ? word.text() : "";
  }

  private static String quote(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
