package dev.domotion.internal.capture.selenium;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.Endpoint;
import dev.domotion.internal.browser.PlaywrightErrors;
import dev.domotion.internal.browser.RelayClients;
import dev.domotion.internal.browser.relay.Relay;
import dev.domotion.internal.capture.Capturer;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.RuleLocator.Answer;
import dev.domotion.internal.capture.dom.RuleLocator.Question;
import dev.domotion.internal.capture.dom.RuleSource;
import dev.domotion.internal.capture.read.LiveRules;
import dev.domotion.options.CaptureOptions;
import dev.domotion.plugin.Plugin;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;

/**
 * The window of a capture. Playwright is connected to it only for the length of a visit, so that
 * between two the session is Selenium's alone.
 */
public final class DriverWindow {
  private final DriverSession session;
  private final URI address;
  private final RelayClients clients;
  private final String handle;
  private final Thread owner = Thread.currentThread();
  private final List<String> warnings = new ArrayList<>();

  /** The session's current window, whose handle is the id of its DevTools target. */
  public DriverWindow(DriverSession session, URI address, RelayClients clients) {
    this.session = session;
    this.address = address;
    this.clients = clients;
    this.handle = session.driver().getWindowHandle();
  }

  /**
   * Captures the page or an element of it. The tree is always read: only the scripts that Domotion
   * adds to its own pages can tell that a known screenshot will do.
   */
  public Capture capture(
      @Nullable WebElement element, CaptureOptions options, List<Plugin> plugins) {
    WindowState before = WindowState.of(session);
    Capture capture;
    try (MarkedElement marked = element == null ? null : new MarkedElement(session, element)) {
      capture =
          visit(
              before,
              page ->
                  Capturer.capture(
                      page, marked == null ? null : marked.in(page), options, plugins));
    }
    // The page that the tree was read through has ended with the visit. The ids of its nodes last.
    capture.content().root().attach(new RuleSource(questions -> locate(questions, before.url())));
    return capture;
  }

  /** What a visit could not put back. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * Asks for source lines, if the session is still on the page and can be asked unnoticed. A
   * WebDriver serves one thread, so no other gets an answer.
   */
  private Map<Question, Answer> locate(List<Question> questions, String url) {
    try {
      if (questions.isEmpty()
          || !Thread.currentThread().equals(owner)
          || !session.driver().getWindowHandle().equals(handle)
          || session.hasDialog()) {
        return Map.of();
      }
      WindowState now = WindowState.of(session);
      return now.url().equals(url)
          ? visit(now, page -> LiveRules.of(page).locate(questions))
          : Map.of();
    } catch (WebDriverException | DomotionException sessionMovedOn) {
      return Map.of();
    }
  }

  /** Works on the window's page, and puts its emulation back. */
  private <T> T visit(WindowState before, Function<Page, T> work) {
    EmulationKeeper keeper = new EmulationKeeper(session, before);
    Relay relay = open(keeper);
    try (RelayClients.Connection connection = clients.connect(relay)) {
      List<Page> pages = connection.browser().contexts().get(0).pages();
      if (pages.isEmpty()) {
        throw new DomotionException(
            "The window has closed or crashed. Switch to one that is open.");
      }
      return work.apply(pages.get(0));
    } catch (PlaywrightException | DomotionException e) {
      if (relay.metDialog()) {
        throw new DomotionException(
            "A dialog opened during the capture, and is still open. Wait for it and close it first. Until it is loaded again, the page keeps the capture's masks and stopped animations.",
            e);
      }
      throw e instanceof DomotionException
          ? e
          : new DomotionException(
              "The page could not be captured: " + PlaywrightErrors.summary(e), e);
    } finally {
      restore(before, keeper);
    }
  }

  private Relay open(EmulationKeeper keeper) {
    try {
      return Relay.open(address, handle, keeper);
    } catch (IOException e) {
      throw new DomotionException(
          "Cannot reach this session's window at its DevTools address, %s: %s.\nA Grid must offer an address that this machine can reach (--grid-url, or SE_NODE_GRID_URL). To compare pixels only, pass the driver's screenshot to Domotion.image."
              .formatted(new Endpoint(address.toString()), e.getMessage()),
          e);
    }
  }

  private void restore(WindowState before, EmulationKeeper keeper) {
    try {
      if (!session.hasDialog()) {
        keeper.restoreDevice();
        before.restore(session).ifPresent(warnings::add);
      }
    } catch (WebDriverException e) {
      warnings.add(
          "The window's emulation could not be checked after the capture: "
              + DriverSession.summary(e));
    }
  }
}
