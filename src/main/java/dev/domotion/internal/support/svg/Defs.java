package dev.domotion.internal.support.svg;

import dev.domotion.internal.support.io.Hashes;
import java.util.Map;
import java.util.TreeMap;

/** The definitions of an SVG. An id comes from the content, so equal definitions are one. */
public final class Defs {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
  private static final int LETTERS = 52;
  private static final int ID_LENGTH = 6;

  private final Map<String, Element> byId = new TreeMap<>();

  /** Adds a finished definition and returns its id. */
  public String define(Element definition) {
    return define(SvgWriter.write(definition), definition);
  }

  /**
   * Adds a definition that {@code key} identifies, and which may still change, as an image does.
   */
  public String define(String key, Element definition) {
    String id = idOf(key);
    byId.putIfAbsent(id, definition);
    return id;
  }

  /** Adds a finished definition and returns {@code url(#id)}. */
  public String url(Element definition) {
    return "url(#" + define(definition) + ")";
  }

  /** The id for some content: a letter and five more letters or digits. */
  public static String idOf(String content) {
    long hash = Long.parseLong(Hashes.sha256(content), 0, 15, 16);
    StringBuilder id = new StringBuilder();
    for (int base = LETTERS; id.length() < ID_LENGTH; base = DIGITS.length()) {
      id.append(DIGITS.charAt((int) (hash % base)));
      hash /= base;
    }
    return id.toString();
  }

  /** The {@code defs} element, sorted by id so that a new definition moves no other. */
  public Element toElement() {
    Element defs = Element.of("defs");
    byId.forEach(
        (id, definition) -> {
          Element named = Element.of(definition.name()).set("id", id).text(definition.text());
          definition.attributes().forEach(named.attributes()::putIfAbsent);
          named.children().addAll(definition.children());
          defs.add(named);
        });
    return defs;
  }
}
