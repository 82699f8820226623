package dev.domotion.testing;

import com.microsoft.playwright.Page;
import dev.domotion.compare.PixelDiff;
import dev.domotion.image.Image;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgParser;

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
