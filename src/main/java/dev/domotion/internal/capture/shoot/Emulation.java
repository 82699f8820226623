package dev.domotion.internal.capture.shoot;

import com.google.gson.JsonObject;
import dev.domotion.internal.capture.agent.Agent;
import dev.domotion.internal.capture.agent.ProtocolSession;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a page loses to a screenshot past the viewport. Chromium sends it the browser's own
 * preferences anew before and after one, over the touch screen and the generic font families that
 * Playwright has set. A phone also takes the change of size for a rotation, and scrolls.
 */
final class Emulation {
  private static final List<String> GENERICS =
      List.of("standard", "fixed", "serif", "sansSerif", "cursive", "fantasy");
  // No command reads the families. These are what Playwright gives a browser without a window.
  private static final List<String> MAC =
      List.of("Times", "Courier", "Times", "Helvetica", "Apple Chancery", "Papyrus");
  private static final List<String> WINDOWS =
      List.of("Times New Roman", "Consolas", "Times New Roman", "Arial", "Comic Sans MS", "Impact");
  private static final List<String> LINUX =
      List.of(
          "Times New Roman", "Monospace", "Times New Roman", "Arial", "Comic Sans MS", "Impact");

  private final ProtocolSession session;
  private final Agent top;
  private final JsonObject before;
  private final JsonObject families = new JsonObject();

  /** Notes the state of a page. */
  Emulation(ProtocolSession sideSession, Agent top) {
    this.session = sideSession;
    this.top = top;
    Supplier<JsonObject> version = send("Browser.getVersion", Map.of());
    before = top.call("brace", null).getAsJsonObject();
    String browser = version.get().get("userAgent").getAsString();
    if (browser.contains("Headless")) {
      List<String> names =
          browser.contains("Macintosh") ? MAC : browser.contains("Windows") ? WINDOWS : LINUX;
      for (int i = 0; i < GENERICS.size(); i++) {
        families.addProperty(GENERICS.get(i), names.get(i));
      }
    }
  }

  /** Puts that state back. This works while the page is paused. */
  void restore() {
    int touchPoints = before.get("touchPoints").getAsInt();
    if (touchPoints > 0) {
      send(
          "Emulation.setTouchEmulationEnabled",
          Map.of("enabled", true, "maxTouchPoints", touchPoints));
    }
    send("Page.setFontFamilies", Map.of("fontFamilies", families));
    // A session may set the families only once, and this makes it forget that it has.
    session.send("Page.disable");
    top.callAtOnce("place", before.get("position"));
  }

  private Supplier<JsonObject> send(String method, Map<String, ?> parameters) {
    return session.start(method, parameters, ProtocolSession.LONG_WORK);
  }
}
