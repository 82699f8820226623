package dev.domotion.internal.browser.fonts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.PlaywrightException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Answers the requests for fonts of all pages in a browser. A Playwright route would cost each
 * context a round trip, and would pause every other request and turn off the cache.
 */
public final class FontRequests {
  /** The start of the path of such a request, on whichever origin the page has. */
  public static final String PATH = "/__domotion__/";

  private FontRequests() {}

  /** Starts answering, and gives the path. Other clients of a remote browser get other paths. */
  static String serve(Browser browser, FontCatalog catalog) {
    String path = PATH + UUID.randomUUID();
    CDPSession session = browser.newBrowserCDPSession();
    session.on("Fetch.requestPaused", paused -> answer(session, paused, catalog));
    send(session, "Fetch.enable", Map.of("patterns", List.of(Map.of("urlPattern", "*" + path))));
    return path;
  }

  private static void answer(CDPSession session, JsonObject paused, FontCatalog catalog) {
    JsonElement question = paused.getAsJsonObject("request").get("postData");
    String reply = question == null ? "{}" : catalog.answer(question.getAsString());
    try {
      send(
          session,
          "Fetch.fulfillRequest",
          Map.of(
              "requestId",
              paused.get("requestId").getAsString(),
              "responseCode",
              200,
              "responseHeaders",
              List.of(Map.of("name", "Access-Control-Allow-Origin", "value", "*")),
              "body",
              Base64.getEncoder().encodeToString(reply.getBytes(UTF_8))));
    } catch (PlaywrightException pageGone) {
      // It navigated or closed while it waited.
    }
  }

  static JsonObject send(CDPSession session, String method, Map<String, ?> parameters) {
    return session.send(method, FontCatalog.GSON.toJsonTree(parameters).getAsJsonObject());
  }
}
