package dev.domotion.internal.browser.inject;

import com.microsoft.playwright.Page;
import dev.domotion.internal.browser.compat.PlaywrightCalls;
import dev.domotion.internal.support.io.Texts;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds the scripts that keep what a page would discard, and that a capture needs. */
public final class PageScripts {
  private static final String KEEPERS =
      String.join(
          "\n",
          call("keep-font-sources.js"),
          call("keep-frames.js"),
          call("keep-worklets.js"),
          call("watch-work.js"),
          call("record-canvas.js", "canvas-log.js", "canvas-sources.js"));

  private PageScripts() {}

  /** Prepares a new page, before it navigates. */
  public static void addTo(Page page) {
    PlaywrightCalls.addInitScript(page, KEEPERS);
    RequestLog.of(page);
  }

  /** A statement that calls a script with other scripts as its arguments. */
  private static String call(String name, String... helpers) {
    return Stream.of(helpers)
        .map(PageScripts::script)
        .collect(Collectors.joining(", ", script(name) + "(", ");"));
  }

  private static String script(String name) {
    return Texts.script(PageScripts.class, name);
  }
}
