package dev.domotion.internal.animate.timeline;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.domotion.error.DomotionException;
import dev.domotion.internal.browser.Host;
import dev.domotion.internal.browser.PlaywrightErrors;
import dev.domotion.internal.capture.Capturer;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.options.CaptureOptions;
import java.util.List;
import java.util.Map;

/**
 * A drawing of our own, such as a window's title bar. It is laid out as HTML and goes through the
 * pipeline like any page, which is how its text becomes outlines.
 *
 * @param drawing the element with the id {@code art}, without anything behind it
 * @param measures what the script returned
 */
public record Artwork(Element drawing, Measures measures) {
  /**
   * Draws the page {@code name.html} that lies beside {@code owner}. Its script {@code name.js}
   * fills it from {@code content} and returns at least the {@code width} and {@code height} to
   * draw.
   */
  public static Artwork draw(
      Sheet sheet, Host host, Class<?> owner, String name, Map<String, ?> content) {
    return host.withScratch(
        1,
        scratch -> {
          try (Page page = scratch.page().context().newPage()) {
            page.setContent(Texts.resource(owner, name + ".html"));
            Measures measures = fill(page, Texts.resource(owner, name + ".js"), content);
            page.setViewportSize(
                (int) Math.ceil(measures.number("width")),
                (int) Math.ceil(measures.number("height")));
            Capture capture = Capturer.capture(page, null, CaptureOptions.defaults(), List.of());
            Element svg =
                new Shot(capture, host, List.of())
                    .render(node -> "art".equals(node.attribute("id")))
                    .tree();
            List<Element> parts =
                sheet.adopt(svg).subtree().stream().filter(e -> Parts.idOf(e).isPresent()).toList();
            return new Artwork(
                parts.isEmpty() ? Element.of("g") : Parts.unmarked(parts.get(0)), measures);
          }
        });
  }

  private static Measures fill(Page page, String script, Map<String, ?> content) {
    try {
      return Measures.of(page.evaluate(script, content));
    } catch (PlaywrightException e) {
      throw new DomotionException(PlaywrightErrors.summary(e).replaceFirst("^Error: ", ""), e);
    }
  }
}
