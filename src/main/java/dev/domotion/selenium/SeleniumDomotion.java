package dev.domotion.selenium;

import dev.domotion.Svg;
import dev.domotion.error.DomotionException;
import dev.domotion.options.CaptureOptions;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

/**
 * Captures the pages of a Selenium or Selenide test. A {@code @DomotionTest} receives one as a
 * parameter, and its captures know that test's baselines. It is not meant to be implemented.
 *
 * <pre>{@code
 * assertThat(domotion.capture(driver)).matchesBaseline();
 * }</pre>
 *
 * <p>The session is left as it was found. A browser other than Chromium gives its plain screenshot,
 * with a warning that says so.
 */
public interface SeleniumDomotion {
  /**
   * Captures the viewport of the current window, once its page is at rest.
   *
   * @param driver a session, in any frame of the window
   * @return the capture
   * @throws DomotionException if a dialog is open, or the page does not settle in time
   */
  Svg capture(WebDriver driver);

  /**
   * Captures the viewport, the whole page or a clip of the current window, once its page is at
   * rest.
   *
   * @param driver a session, in any frame of the window
   * @param options what to capture and what to leave out, by selector or predicate
   * @return the capture
   * @throws DomotionException if a dialog is open, the page does not settle in time, or an option
   *     does not fit it
   */
  Svg capture(WebDriver driver, CaptureOptions options);

  /**
   * Captures the box of one element, with whatever lies behind it and over it.
   *
   * @param element an element of its driver's current frame
   * @return the capture
   * @throws DomotionException if the element is stale or hidden, or the page does not settle
   */
  Svg capture(WebElement element);

  /**
   * Captures the box of one element, with whatever lies behind it and over it.
   *
   * @param element an element of its driver's current frame
   * @param options what to leave out, and how to treat the element's shadows and transforms
   * @return the capture
   * @throws DomotionException if the element is stale or hidden, or the page does not settle
   */
  Svg capture(WebElement element, CaptureOptions options);
}
