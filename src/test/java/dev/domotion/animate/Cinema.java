package dev.domotion.animate;

import com.microsoft.playwright.Page;
import dev.domotion.Domotion;
import dev.domotion.Svg;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.internal.Bridge;
import dev.domotion.options.CaptureOptions;
import dev.domotion.testing.Player;
import dev.domotion.testing.TestBrowser;
import java.util.IntSummaryStatistics;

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

  Page screen() {
    return screen;
  }

  /** The box around the pixels of one colour; it has no size if there are none. */
  static Box boxOf(Image image, int rgb) {
    IntSummaryStatistics columns = new IntSummaryStatistics();
    IntSummaryStatistics rows = new IntSummaryStatistics();
    for (int i = 0; i < image.pixels().length; i++) {
      if ((image.pixels()[i] & 0xffffff) == rgb) {
        columns.accept(i % image.width());
        rows.accept(i / image.width());
      }
    }
    return columns.getCount() == 0
        ? new Box(0, 0, 0, 0)
        : new Box(
            columns.getMin(),
            rows.getMin(),
            columns.getMax() - columns.getMin() + 1,
            rows.getMax() - rows.getMin() + 1);
  }

  @Override
  public void close() {
    browser.close();
  }
}
