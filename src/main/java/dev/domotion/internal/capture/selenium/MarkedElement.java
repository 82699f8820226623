package dev.domotion.internal.capture.selenium;

import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.io.Texts;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WrapsElement;

/** A WebElement that carries an attribute for a while, by which Playwright finds it. */
public final class MarkedElement implements AutoCloseable {
  private static final String ATTRIBUTE = "data-domotion-element";
  private static final String MARK =
      "return " + Texts.script(MarkedElement.class, "mark.js").strip() + "(...arguments)";

  private final DriverSession session;
  private final WebElement element;
  private final String name;

  MarkedElement(DriverSession session, WebElement element) {
    this.session = session;
    this.element = element;
    this.name = mark(true);
  }

  /** The element that a proxy of Selenide or of a page object stands for at this moment. */
  public static WebElement unwrap(WebElement element) {
    return element instanceof WrapsElement proxy ? unwrap(proxy.getWrappedElement()) : element;
  }

  Locator in(Page page) {
    for (Frame frame : page.frames()) {
      // A lazy frame has no document yet, and a question would wait for one.
      if (frame.url().isEmpty()) {
        continue;
      }
      Locator found = frame.locator("[%s=\"%s\"]".formatted(ATTRIBUTE, name));
      if (found.count() > 0) {
        return found;
      }
    }
    throw new DomotionException(
        "The element %s has left the page, or lies in a closed shadow tree. Find it again, or capture the host of that tree."
            .formatted(name));
  }

  @Override
  public void close() {
    try {
      if (!session.hasDialog()) {
        mark(false);
      }
    } catch (WebDriverException leftThePage) {
      // The mark went with it.
    }
  }

  private String mark(boolean on) {
    return String.valueOf(
        ((JavascriptExecutor) session.driver()).executeScript(MARK, element, ATTRIBUTE, on));
  }
}
