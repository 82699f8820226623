package dev.domotion.testing;

import com.microsoft.playwright.Page;
import dev.domotion.compare.PixelDiff;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgParser;
import java.util.IntSummaryStatistics;

/** Shows an animated SVG in Chromium and stops it at any time. */
public final class Player {
  private final Page page;

  /** Plays markup in a page, which takes the SVG's size. */
  public Player(Page page, String markup) {
    this.page = page;
    Element root = SvgParser.parse(markup);
    page.setViewportSize(Integer.parseInt(root.get("width")), Integer.parseInt(root.get("height")));
    page.setContent(
        "<!doctype html><style>* { animation-play-state: paused !important } svg { display: block }</style>"
            + "<body style='margin:0;background:#f0f'>"
            + markup);
  }

  public Image at(double millis) {
    page.evaluate(
        "t => document.getAnimations().forEach(a => { a.pause(); a.currentTime = t; })", millis);
    return Image.decode(page.screenshot());
  }

  /**
   * The same as an {@code img} paints it, without the layers that soften a moving element's text.
   */
  public Image flatAt(double millis) {
    page.evaluate(
        """
        t => {
          const svg = document.querySelector('svg');
          document.body.untouched ??= svg.cloneNode(true);
          svg.replaceWith(document.body.untouched.cloneNode(true));
          const all = document.getAnimations();
          all.forEach(a => { a.currentTime = t; a.commitStyles(); });
          all.forEach(a => a.cancel());
        }""",
        millis);
    return Image.decode(page.screenshot());
  }

  /** The box around the pixels of one colour; it has no size if there are none. */
  public static Box boxOf(Image image, int rgb) {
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

  /** The colour of one pixel, as {@code #rrggbb}. */
  public static String color(Image image, int x, int y) {
    return "#%06x".formatted(image.pixel(x, y) & 0xffffff);
  }

  /** The share of pixels in which two pictures differ, in percent. */
  public static double wrongPercent(Image expected, Image actual) {
    return 100.0
        * PixelDiff.defaults().compare(expected, actual).count()
        / expected.pixels().length;
  }
}
