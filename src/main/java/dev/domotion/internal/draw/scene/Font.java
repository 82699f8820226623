package dev.domotion.internal.draw.scene;

import dev.domotion.internal.capture.dom.WebFont;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that decides which glyphs a text gets and where. Only Chromium interprets it.
 *
 * @param declarations CSS declarations by property
 * @param language a language tag, or empty
 * @param size the font size
 * @param webFamilies the faces of each web family, by the alias that the declarations use for it
 * @param family the families as the page wrote them
 */
public record Font(
    Map<String, String> declarations,
    String language,
    double size,
    Map<String, List<WebFont>> webFamilies,
    String family) {

  /** Whether lines run from top to bottom. */
  public boolean vertical() {
    return declarations.containsKey("writing-mode");
  }

  /** This font with one more declaration. */
  public Font with(String property, String value) {
    Map<String, String> more = new TreeMap<>(declarations);
    more.put(property, value);
    return new Font(more, language, size, webFamilies, family);
  }

  /** A text that is equal for equal fonts: an alias stands for the content of its files. */
  public String key() {
    return declarations + language;
  }
}
