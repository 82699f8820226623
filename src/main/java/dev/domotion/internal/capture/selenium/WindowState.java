package dev.domotion.internal.capture.selenium;

import com.google.gson.JsonObject;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.support.io.Texts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The current window of a session, as its top document sees it. No command reads what is emulated,
 * and Chromium drops some of it whenever another DevTools session leaves.
 */
record WindowState(
    String url,
    boolean hidden,
    boolean mobile,
    boolean online,
    int width,
    int height,
    int outerWidth,
    int outerHeight,
    double scale,
    int touchPoints,
    boolean hover,
    boolean print,
    List<Map<String, String>> features) {
  private static final String READ = Texts.script(WindowState.class, "window-state.js") + "()";

  static WindowState of(DriverSession session) {
    JsonObject reply =
        session.send("Runtime.evaluate", Map.of("expression", READ, "returnByValue", true));
    if (reply.has("exceptionDetails")) {
      throw new DomotionException(
          "The page has replaced built-ins, such as matchMedia, that a capture through Selenium needs. Put them back before the capture.");
    }
    return Gsons.GSON.fromJson(reply.getAsJsonObject("result").get("value"), WindowState.class);
  }

  /** Emulates again what has been lost since this state. It warns of what stays different. */
  Optional<String> restore(DriverSession session) {
    WindowState now = of(session);
    if (!now.url.equals(url) || losses(now).isEmpty()) {
      return Optional.empty();
    }
    if (touchPoints > 0 && (now.touchPoints != touchPoints || now.hover != hover)) {
      session.send("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
      session.send(
          "Emulation.setTouchEmulationEnabled",
          Map.of("enabled", true, "maxTouchPoints", touchPoints));
    }
    if (now.print != print || !now.features.equals(features)) {
      session.send(
          "Emulation.setEmulatedMedia",
          Map.of("media", print ? "print" : "", "features", features));
    }
    if (now.online && !online) {
      session.send(
          "Network.emulateNetworkConditions",
          Map.of("offline", true, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }
    List<String> left = losses(of(session));
    return left.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The window's %s changed during the capture. If the test emulates that, set it again"
                .formatted(String.join(" and ", left)));
  }

  private List<String> losses(WindowState now) {
    return Stream.of(
            now.width == width && now.height == height ? "" : "size",
            now.scale == scale ? "" : "scale",
            now.touchPoints == touchPoints && now.hover == hover ? "" : "touch screen",
            now.print == print && now.features.equals(features) ? "" : "media",
            now.online == online ? "" : "network state")
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
