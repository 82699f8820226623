package dev.domotion.internal.browser.compat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.impl.driver.Driver;
import com.microsoft.playwright.impl.driver.jar.DriverJar;
import com.microsoft.playwright.options.BindingCallback;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * The calls that not every supported Playwright has in one form. Some returned nothing before 1.59,
 * and the JVM links by return type, so those are found by name.
 */
public final class PlaywrightCalls {
  private PlaywrightCalls() {}

  public static void addInitScript(Page page, String script) {
    call(Page.class, page, "addInitScript", List.of(String.class), script);
  }

  public static void addInitScript(BrowserContext context, String script) {
    call(BrowserContext.class, context, "addInitScript", List.of(String.class), script);
  }

  public static void exposeBinding(BrowserContext context, String name, BindingCallback callback) {
    List<Class<?>> types = List.of(String.class, BindingCallback.class);
    call(BrowserContext.class, context, "exposeBinding", types, name, callback);
  }

  public static void route(Page page, String pattern, Consumer<Route> handler) {
    call(Page.class, page, "route", List.of(String.class, Consumer.class), pattern, handler);
  }

  /** Options that leave the pages of a browser's other clients alone, where Playwright can. */
  public static BrowserType.ConnectOverCDPOptions withoutDefaults() {
    BrowserType.ConnectOverCDPOptions options = new BrowserType.ConnectOverCDPOptions();
    try {
      return options.setNoDefaults(true);
    } catch (NoSuchMethodError olderPlaywright) {
      return options;
    }
  }

  /** A page's latest requests, oldest first. Empty where Playwright keeps no such list. */
  public static Optional<List<Request>> requests(Page page) {
    try {
      return Optional.of(page.requests());
    } catch (NoSuchMethodError olderPlaywright) {
      return Optional.empty();
    }
  }

  /** A request's response if it has come. This never waits for one. */
  public static @Nullable Response existingResponse(Request request) {
    try {
      return request.existingResponse();
    } catch (NoSuchMethodError olderPlaywright) {
      // The timing arrives with the response.
      return request.timing() == null ? null : request.response();
    }
  }

  /** Unpacks Playwright's driver, and its Node.js for this system, into a new folder. */
  public static void installDriver(Path folder) throws IOException, URISyntaxException {
    try {
      DriverJar.installDriverTo(folder);
    } catch (NoSuchMethodError olderPlaywright) {
      Path temporary = Driver.createAndInstall(Map.of(), false).driverDir();
      FileUtils.copyDirectory(
          temporary.toFile(), folder.toFile(), null, false, StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  private static <T> void call(
      Class<T> owner, T target, String name, List<Class<?>> types, Object... arguments) {
    try {
      owner.getMethod(name, types.toArray(Class<?>[]::new)).invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "This Playwright has no usable " + owner.getSimpleName() + "." + name, e);
    }
  }
}
