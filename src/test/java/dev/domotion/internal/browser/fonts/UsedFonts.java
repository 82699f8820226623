package dev.domotion.internal.browser.fonts;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Asks Chromium which fonts drew the text of a page, its frames and its shadow trees. */
final class UsedFonts {
  private static final int TEXT_NODE = 3;

  /** {@code custom} is false for a font of the machine. */
  record Use(String text, String family, boolean custom) {}

  private UsedFonts() {}

  static List<Use> of(Page page) {
    CDPSession session = page.context().newCDPSession(page);
    session.send("DOM.enable");
    session.send("CSS.enable");
    JsonObject tree =
        FontRequests.send(session, "DOM.getDocument", Map.of("depth", -1, "pierce", true));
    List<Use> uses = new ArrayList<>();
    collect(session, tree.getAsJsonObject("root"), uses);
    session.detach();
    return uses;
  }

  private static void collect(CDPSession session, JsonObject node, List<Use> uses) {
    if (node.get("nodeType").getAsInt() == TEXT_NODE) {
      JsonObject reply =
          FontRequests.send(
              session,
              "CSS.getPlatformFontsForNode",
              Map.of("nodeId", node.get("nodeId").getAsInt()));
      for (JsonElement each : reply.getAsJsonArray("fonts")) {
        JsonObject font = each.getAsJsonObject();
        uses.add(
            new Use(
                node.get("nodeValue").getAsString(),
                font.get("familyName").getAsString(),
                font.get("isCustomFont").getAsBoolean()));
      }
    }
    for (String key : List.of("children", "shadowRoots")) {
      if (node.get(key) instanceof JsonArray nodes) {
        nodes.forEach(child -> collect(session, child.getAsJsonObject(), uses));
      }
    }
    if (node.get("contentDocument") instanceof JsonObject document) {
      collect(session, document, uses);
    }
  }
}
