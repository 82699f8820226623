package dev.domotion.internal.selenium;

import com.google.gson.JsonObject;
import java.util.concurrent.CompletableFuture;
import com.google.gson.Gson;
import java.util.Map;
import java.util.Optional;
import dev.domotion.internal.browser.relay.Interceptor;

import com.google.gson.GsonBuilder;
import com.google.gson.ToNumberPolicy;

/**
 * Keeps Playwright's defaults off a window, and the device that its driver emulates on it. A
 * screenshot with a clip ends by applying the device of the DevTools session that asked for it, so
 * the driver is made to ask.
 */
final class EmulationKeeper implements Interceptor {
  private static final Gson GSON =
      new GsonBuilder().setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE).create();
  private static final Map<String, ?> ONE_PIXEL =
      Map.of("clip", Map.of("x", 0, "y", 0, "width", 1, "height", 1, "scale", 1));

  private final DriverSession session;
  private final WindowState before;
  private volatile boolean resized;
  private volatile boolean everResized;

  EmulationKeeper(DriverSession session, WindowState before) {
    this.session = session;
    this.before = before;
  }

  @Override
  public Optional<CompletableFuture<JsonObject>> answer(String method, JsonObject parameters) {
    return switch (method) {
      case "Emulation.setEmulatedMedia", "Page.setInterceptFileChooserDialog" -> Interceptor.ignored();
      // A tab behind another paints nothing unless it believes that it is in front.
      case "Emulation.setFocusEmulationEnabled" -> before.hidden() ? Optional.empty() : Interceptor.ignored();
      // Leaving this domain would put a page that is offline back online.
      case "Network.enable" -> before.online() ? Optional.empty() : Interceptor.ignored();
      case "Page.captureScreenshot" ->
          parameters.has("clip") && !resized
              ? Optional.of(throughDriver(method, GSON.fromJson(parameters, Map.class)))
              : Optional.empty();
      case "Emulation.setDeviceMetricsOverride" -> {
        resized = true;
        everResized = true;
        parameters.addProperty("deviceScaleFactor", before.scale());
        parameters.addProperty("mobile", before.mobile());
        yield Optional.empty();
      }
      case "Emulation.clearDeviceMetricsOverride" -> {
        resized = false;
        yield Optional.empty();
      }
      default -> Optional.empty();
    };
  }

  /** Brings the driver's device back, if the capture has put a larger one in its place. */
  void restoreDevice() {
    if (everResized) {
      session.send("Page.captureScreenshot", ONE_PIXEL);
    }
  }

  /** On a thread of its own, since the page may pause until other commands have got through. */
  private CompletableFuture<JsonObject> throughDriver(String method, Map<?, ?> parameters) {
    CompletableFuture<JsonObject> result = new CompletableFuture<>();
    Runnable sending =
        () -> {
          try {
            result.complete(session.send(method, parameters));
          } catch (RuntimeException e) {
            result.completeExceptionally(e);
          }
        };
    Thread thread = new Thread(sending, "domotion-screenshot");
    thread.setDaemon(true);
    thread.start();
    return result;
  }
}
