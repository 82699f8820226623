package dev.domotion.internal.draw.verify;

import dev.domotion.internal.browser.Host;
import dev.domotion.internal.browser.ScratchPage;
import dev.domotion.internal.support.io.Texts;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** Finds out whether a browser draws glyphs other than as their outlines. */
final class Hinting {
  private static final String PROBE = Texts.resource(Hinting.class, "hinting.js");
  private static final Map<ScratchPage, Boolean> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Hinting() {}

  static boolean isOn(Host host) {
    return host.withScratch(
        1,
        scratch -> {
          Boolean known = KNOWN.get(scratch);
          boolean hinted =
              known == null ? Boolean.TRUE.equals(scratch.page().evaluate(PROBE)) : known;
          KNOWN.put(scratch, hinted);
          return hinted;
        });
  }
}
