package dev.domotion.internal.capture.selenium;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.ToNumberPolicy;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.browser.relay.Interceptor;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Playwright's defaults off a window, and the device that its driver emulates on it. A
 * screenshot with a clip ends by applying the device of the DevTools session that asked for it, so
 * the session that set the device is made to ask.
 */
final class EmulationKeeper implements Interceptor {
  private static final Gson GSON =
      Gsons.GSON.newBuilder().setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE).create();
  private static final Map<String, ?> ONE_PIXEL =
      Map.of("clip", Map.of("x", 0, "y", 0, "width", 1, "height", 1, "scale", 1));

  private final DriverSession session;
  private final WindowState before;
  private volatile @Nullable Sender resizer;
  private volatile boolean everResized;

  EmulationKeeper(DriverSession session, WindowState before) {
    this.session = session;
    this.before = before;
  }

  @Override
  public Optional<CompletableFuture<JsonObject>> answer(
      String method, JsonObject parameters, Sender origin) {
    return switch (method) {
      case "Emulation.setEmulatedMedia", "Page.setInterceptFileChooserDialog" ->
          Interceptor.ignored();
      // A tab behind another paints nothing unless it believes that it is in front.
      case "Emulation.setFocusEmulationEnabled" ->
          before.hidden() ? Optional.empty() : Interceptor.ignored();

      case "Page.captureScreenshot" ->
          parameters.has("clip")
              ? Optional.of(byOwnerOfDevice(method, parameters))
              : Optional.empty();
      case "Emulation.setDeviceMetricsOverride" -> resize(parameters, origin);
      case "Emulation.clearDeviceMetricsOverride" -> {
        resizer = null;
        yield before.mobile()
            ? Optional.of(setPhone(before.outerWidth(), before.outerHeight()))
            : Optional.empty();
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

  /**
   * A phone is resized by the driver, since a page restyles itself if it is a desktop for a moment.
   * Any other window may or may not have an emulated size, which must therefore stay untouched.
   */
  private Optional<CompletableFuture<JsonObject>> resize(JsonObject metrics, Sender origin) {
    if (before.mobile()) {
      return Optional.of(
          setPhone(metrics.get("width").getAsInt(), metrics.get("height").getAsInt()));
    }
    resizer = origin;
    everResized = true;
    metrics.addProperty("deviceScaleFactor", before.scale());
    return Optional.empty();
  }

  private CompletableFuture<JsonObject> setPhone(int width, int height) {
    return throughDriver(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width", width, "height", height, "deviceScaleFactor", before.scale(), "mobile", true));
  }

  private CompletableFuture<JsonObject> byOwnerOfDevice(String method, JsonObject parameters) {
    Sender owner = resizer;
    return owner == null
        ? throughDriver(method, GSON.fromJson(parameters, Map.class))
        : owner.send(method, parameters);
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
    Thread thread = new Thread(sending, "domotion-webdriver");
    thread.setDaemon(true);
    thread.start();
    return result;
  }
}
