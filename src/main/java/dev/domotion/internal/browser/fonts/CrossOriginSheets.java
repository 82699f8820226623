package dev.domotion.internal.browser.fonts;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.PlaywrightException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Pins the style sheets that a page's scripts may not read, by editing them as DevTools does. */
final class CrossOriginSheets {
  private static final String REWRITE =
      "css => document[Symbol.for('domotion.pinnedFonts')].pinSheet(css)";

  private CrossOriginSheets() {}

  static void pin(Frame frame, List<String> addresses) {
    try {
      CDPSession session = sessionOf(frame);
      try {
        Deque<JsonObject> sheets = new ArrayDeque<>();
        session.on("CSS.styleSheetAdded", added -> sheets.add(added.getAsJsonObject("header")));
        session.send("DOM.enable");
        session.send("CSS.enable");
        // What such a sheet imports is unknown to the page, so then every linked sheet is read.
        boolean imports = false;
        for (int passed = 0; passed < sheets.size(); ) {
          JsonObject sheet = sheets.remove();
          if (addresses.contains(sheet.get("sourceURL").getAsString())
              || (imports
                  && !sheet.has("ownerNode")
                  && !sheet.get("isConstructed").getAsBoolean())) {
            imports |= pin(frame, session, sheet.get("styleSheetId").getAsString());
            passed = 0;
          } else {
            sheets.add(sheet);
            passed++;
          }
        }
      } finally {
        session.detach();
      }
    } catch (PlaywrightException gone) {
      // The frame or the sheet went away. Text that stays unpinned is named by its capture.
    }
  }

  /** Tells whether the sheet imports others. */
  private static boolean pin(Frame frame, CDPSession session, String id) {
    String text =
        FontRequests.send(session, "CSS.getStyleSheetText", Map.of("styleSheetId", id))
            .get("text")
            .getAsString();
    Object pinned = Objects.requireNonNull(frame.evaluate(REWRITE, text));
    if (!pinned.equals(text)) {
      FontRequests.send(
          session, "CSS.setStyleSheetText", Map.of("styleSheetId", id, "text", pinned));
    }
    return text.contains("@import");
  }

  /** The session of the frame's process, which belongs to the frame or to one above it. */
  private static CDPSession sessionOf(Frame frame) {
    Frame parent = frame.parentFrame();
    try {
      return frame.page().context().newCDPSession(frame);
    } catch (PlaywrightException sharesItsParentsProcess) {
      if (parent == null) {
        throw sharesItsParentsProcess;
      }
      return sessionOf(parent);
    }
  }
}
