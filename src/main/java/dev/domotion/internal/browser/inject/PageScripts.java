package dev.domotion.internal.browser.inject;

import com.microsoft.playwright.Page;
import dev.domotion.internal.support.io.Texts;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds the scripts that keep what a page would discard, and that a capture needs. */
public final class PageScripts {
  private static final String KEEPERS =
      Stream.of("keep-font-sources.js", "keep-frames.js")
          .map(name -> Texts.script(PageScripts.class, name) + "();")
          .collect(Collectors.joining("\n"));

  private PageScripts() {}

  /** Prepares a new page, before it navigates. */
  public static void addTo(Page page) {
    page.addInitScript(KEEPERS);
  }
}
