package dev.domotion.internal.review.selenium;

import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.PageContent;
import dev.domotion.internal.capture.selenium.DriverSession;
import dev.domotion.internal.capture.shoot.FlatPicture;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.options.CaptureOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.TakesScreenshot;
import org.openqa.selenium.WebElement;

/** What is left of a capture where the page cannot be read: the driver's own screenshot. */
final class PlainScreenshots {
  private PlainScreenshots() {}

  static Shot take(
      DriverSession session, @Nullable WebElement element, CaptureOptions options, Host host) {
    String browser = session.browserName();
    if (!((element == null ? session.driver() : element) instanceof TakesScreenshot camera)) {
      throw new DomotionException(
          "This driver (%s) takes no screenshots. Use one of a real browser, best Chrome."
              .formatted(browser));
    }
    if (!options.exclusions().isEmpty()) {
      // Going on would write what they cover into a baseline.
      throw new DomotionException(
          "This session (%s) gives only a plain screenshot, in which nothing can be masked, hidden or removed. Use Chrome, or leave the area out with Tolerance.withIgnored."
              .formatted(browser));
    }
    byte[] png = camera.getScreenshotAs(OutputType.BYTES);
    Image image = Image.decode(png);
    double scale =
        session.driver() instanceof JavascriptExecutor scripts
                && scripts.executeScript("return devicePixelRatio") instanceof Number ratio
            ? ratio.doubleValue()
            : 1;
    List<String> warnings = new ArrayList<>();
    warnings.add(
        "This session (%s) offers no Chromium DevTools address, so the capture is its plain screenshot of %s: no vectors, no causes, no waiting for rest, and no CaptureOptions"
            .formatted(browser, element == null ? "the viewport" : "the element"));
    FlatPicture.warning(png).ifPresent(warnings::add);
    Rect region = new Rect(0, 0, image.width() / scale, image.height() / scale);
    return Shot.ofPixels(
        new Capture(region, scale, png, PageContent.UNREAD, List.copyOf(warnings)),
        host,
        "plain screenshot");
  }
}
