package dev.domotion.internal.capture.selenium;

import com.google.gson.JsonObject;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.compat.Gsons;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openqa.selenium.By;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.NoAlertPresentException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WrapsDriver;
import org.openqa.selenium.WrapsElement;
import org.openqa.selenium.remote.RemoteExecuteMethod;
import org.openqa.selenium.remote.RemoteWebDriver;

/** What Domotion asks of a WebDriver session, beneath any decorators and their listeners. */
public record DriverSession(WebDriver driver) {
  private static final List<String> CHROMIUM_OPTIONS =
      List.of("goog:chromeOptions", "ms:edgeOptions");

  /** The session of a driver. It must have no dialog open, which most commands would dismiss. */
  public static DriverSession of(WebDriver driver) {
    WebDriver inner = unwrap(driver);
    DriverSession session = new DriverSession(inner);
    if (session.hasDialog()) {
      throw new DomotionException(
          "A dialog is open, and its page stands still. Accept or dismiss it before the capture.");
    }
    // ThreadGuard does not tell what it wraps, but its elements do.
    return Proxy.isProxyClass(inner.getClass())
            && inner.findElement(By.cssSelector(":root")) instanceof WrapsDriver root
        ? new DriverSession(unwrap(root.getWrappedDriver()))
        : session;
  }

  public static DriverSession of(WebElement element) {
    if (element instanceof WrapsDriver found) {
      return of(found.getWrappedDriver());
    }
    if (element instanceof WrapsElement proxy) {
      return of(proxy.getWrappedElement());
    }
    throw new DomotionException(
        "This %s does not tell its driver. Pass the element that findElement returned."
            .formatted(element.getClass().getName()));
  }

  /** The first line of an error, without Selenium's account of the machine. */
  public static String summary(WebDriverException error) {
    return String.valueOf(error.getRawMessage()).lines().findFirst().orElse("");
  }

  boolean hasDialog() {
    try {
      driver.switchTo().alert();
      return true;
    } catch (NoAlertPresentException none) {
      return false;
    }
  }

  public String browserName() {
    return driver instanceof RemoteWebDriver remote
        ? remote.getCapabilities().getBrowserName()
        : driver.getClass().getSimpleName();
  }

  public String browserVersion() {
    return ((RemoteWebDriver) driver).getCapabilities().getBrowserVersion();
  }

  /** The address that a Grid or a local driver offers for a Chromium. */
  public Optional<URI> devToolsAddress() {
    if (!(driver instanceof RemoteWebDriver remote)) {
      return Optional.empty();
    }
    Capabilities capabilities = remote.getCapabilities();
    for (String name : CHROMIUM_OPTIONS) {
      if (capabilities.getCapability(name) instanceof Map<?, ?> options) {
        if (capabilities.getCapability("se:cdp") instanceof String offered
            && offered.startsWith("ws")) {
          return Optional.of(URI.create(offered));
        }
        if (options.get("debuggerAddress") instanceof String local) {
          return Optional.of(URI.create("http://" + local));
        }
      }
    }
    return Optional.empty();
  }

  /** Sends a command through the driver's own DevTools session of the current window. */
  JsonObject send(String method, Map<?, ?> parameters) {
    Object result =
        new RemoteExecuteMethod((RemoteWebDriver) driver)
            .execute("executeCdpCommand", Map.of("cmd", method, "params", parameters));
    return Gsons.GSON.toJsonTree(result).getAsJsonObject();
  }

  private static WebDriver unwrap(WebDriver driver) {
    WebDriver inner = driver instanceof WrapsDriver outer ? outer.getWrappedDriver() : driver;
    return inner instanceof WrapsDriver && !inner.getClass().equals(driver.getClass())
        ? unwrap(inner)
        : inner;
  }
}
