package dev.domotion.internal.draw.cascade;

import static dev.domotion.internal.browser.compat.Gsons.GSON;

import com.google.gson.reflect.TypeToken;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.capture.dom.AuthorBlock;
import dev.domotion.internal.support.io.Texts;
import java.util.List;
import java.util.Map;

/**
 * Has one browser read the declarations that two browsers recorded, so that neither's spelling nor
 * its idea of a shorthand makes them differ.
 */
public final class Cascade {
  private static final String RESOLVE = Texts.script(Cascade.class, "resolve.js");

  private final Host host;

  public Cascade(Host host) {
    this.host = host;
  }

  /** For each element's blocks: by {@link AuthorBlock#subject}, the winner of each longhand. */
  public List<Map<String, Map<String, Winner>>> resolve(List<List<AuthorBlock>> elements) {
    if (elements.isEmpty()) {
      return List.of();
    }
    String json =
        host.withScratch(
            1, scratch -> String.valueOf(scratch.page().evaluate(RESOLVE, GSON.toJson(elements))));
    return GSON.fromJson(
        json, new TypeToken<List<Map<String, Map<String, Winner>>>>() {}.getType());
  }
}
