package dev.domotion.animate;

import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.Svg;
import dev.domotion.image.Image;
import dev.domotion.internal.Bridge;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.Player;
import dev.domotion.testing.TestBrowser;

/** One page to capture in and one to watch in, 400 by 300. */
final class Cinema implements AutoCloseable {
  private final TestBrowser browser = new TestBrowser();
  private final Domotion domotion = Bridge.domotion(page -> browser.host());
  private final Page set = browser.blank(TestBrowser.SMALL);
  private final Page screen = browser.blank(TestBrowser.SMALL);

  Svg capture(String html) {
    return capture(html, CaptureOptions.defaults());
  }

  Svg capture(String html, CaptureOptions options) {
    TestBrowser.load(set, html);
    return domotion.capture(set, options);
  }

  Svg capture(String html, String selector) {
    TestBrowser.load(set, html);
    return domotion.capture(set.locator(selector));
  }

  Player play(Animation animation) {
    return new Player(screen, animation.render().markup());
  }

  /** Changes the page that was captured last. */
  void run(String script) {
    set.evaluate(script);
  }

  /** That page as it is now, drawn so that its text is outlines, as an animation's is. */
  Image drawn() {
    return Bridge.shot(domotion.capture(set)).vectorPicture();
  }

  Page screen() {
    return screen;
  }

  @Override
  public void close() {
    browser.close();
  }
}
