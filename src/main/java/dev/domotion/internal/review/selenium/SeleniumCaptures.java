package dev.domotion.internal.review.selenium;

import dev.domotion.Svg;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.browser.RelayedBrowsers;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.plugins.Plugins;
import dev.domotion.internal.capture.selenium.DriverSession;
import dev.domotion.internal.capture.selenium.DriverWindow;
import dev.domotion.internal.capture.selenium.MarkedElement;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import dev.domotion.options.CaptureOptions;
import dev.domotion.plugin.Plugin;
import dev.domotion.selenium.SeleniumDomotion;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;

/** The {@link SeleniumDomotion} of one test. */
public final class SeleniumCaptures implements SeleniumDomotion {
  // As in the browsers that Domotion launches. A screenshot past the viewport hides them anyway,
  // and would then show another layout than the tree has.
  private static final String NO_SCROLLBARS = "* { scrollbar-width: none !important }";
  private static final String UNPINNED =
      "domotion.fonts=pinned does not reach Selenium's pages, so this capture has the fonts of its browser's machine. Record and check in one image, or give the page fonts with CaptureOptions.withLocalFonts";

  private final RelayedBrowsers browsers;
  private final Supplier<TestBaselines> baselines;
  private final List<Plugin> globalPlugins = Plugins.global();

  public SeleniumCaptures(RelayedBrowsers browsers, Supplier<TestBaselines> baselines) {
    this.browsers = browsers;
    this.baselines = baselines;
  }

  @Override
  public Svg capture(WebDriver driver) {
    return capture(driver, CaptureOptions.defaults());
  }

  @Override
  public Svg capture(WebDriver driver, CaptureOptions options) {
    Objects.requireNonNull(driver, "driver");
    return explained(() -> capture(DriverSession.of(driver), null, options));
  }

  @Override
  public Svg capture(WebElement element) {
    return capture(element, CaptureOptions.defaults());
  }

  @Override
  public Svg capture(WebElement element, CaptureOptions options) {
    Objects.requireNonNull(element, "element");
    // The session first: finding the element of a proxy would dismiss a dialog.
    return explained(
        () -> capture(DriverSession.of(element), MarkedElement.unwrap(element), options));
  }

  private Svg capture(DriverSession session, @Nullable WebElement element, CaptureOptions options) {
    Objects.requireNonNull(options, "options");
    Plugins plugins = Plugins.of(options.plugins(), globalPlugins);
    TestBaselines test = baselines.get();
    URI address = session.devToolsAddress().orElse(null);
    if (address == null) {
      Shot plain = PlainScreenshots.take(session, element, options, browsers.ownHost());
      return Bridge.svg(plain, test, plugins);
    }
    DriverWindow window = new DriverWindow(session, address, browsers.clients());
    Capture capture =
        warned(window.capture(element, options.withStyle(NO_SCROLLBARS), plugins.all()), window);
    Host host = browsers.hostAt(address, session.browserVersion());
    return Bridge.svg(new Shot(capture, host, plugins.afterPaint()), test, plugins);
  }

  private Capture warned(Capture capture, DriverWindow window) {
    List<String> warnings = new ArrayList<>(capture.warnings());
    warnings.addAll(window.warnings());
    if (browsers.wantsPinnedFonts()) {
      warnings.add(UNPINNED);
    }
    return new Capture(
        capture.region(),
        capture.scale(),
        capture.screenshot(),
        capture.content(),
        List.copyOf(warnings),
        capture.pending());
  }

  private static Svg explained(Supplier<Svg> capture) {
    try {
      return capture.get();
    } catch (StaleElementReferenceException | org.openqa.selenium.NoSuchElementException e) {
      throw new DomotionException(
          "The element is not in the driver's current frame: %s\nSwitch to its window and frame, or find it again."
              .formatted(DriverSession.summary(e)),
          e);
    } catch (WebDriverException e) {
      throw new DomotionException(
          "The Selenium session cannot be captured: %s\nCapture while its window is open, before the driver quits."
              .formatted(DriverSession.summary(e)),
          e);
    }
  }
}
