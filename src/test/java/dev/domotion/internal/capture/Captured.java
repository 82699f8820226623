package dev.domotion.internal.capture;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.domotion.image.Image;
import dev.domotion.internal.capture.dom.Capture;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.options.CaptureOptions;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A capture, with the questions that tests ask of it. */
public record Captured(Capture capture, Image image) {
  public static final CaptureOptions DEFAULTS = CaptureOptions.defaults();
  public static final String BARE = "<style>body { margin: 0 }</style>";
  public static final String RED = "ff0000";
  public static final String GREEN = "008000";
  public static final String BLUE = "0000ff";
  public static final String WHITE = "ffffff";
  public static final String MAGENTA = "ff00ff";

  public static Captured of(Page page) {
    return of(page, DEFAULTS);
  }

  public static Captured of(Page page, CaptureOptions options) {
    return decoded(Capturer.capture(page, null, options, options.plugins()));
  }

  public static Captured of(Locator element) {
    return of(element, DEFAULTS);
  }

  public static Captured of(Locator element, CaptureOptions options) {
    return decoded(Capturer.capture(element.page(), element, options, options.plugins()));
  }

  private static Captured decoded(Capture capture) {
    return new Captured(capture, Image.decode(capture.screenshot()));
  }

  String size() {
    return image.width() + "x" + image.height();
  }

  public String colorAt(int x, int y) {
    return "%06x".formatted(image.pixel(x, y) & 0xffffff);
  }

  public long count(String color) {
    int wanted = 0xff000000 | Integer.parseInt(color, 16);
    return Arrays.stream(image.pixels()).filter(pixel -> pixel == wanted).count();
  }

  /** Every text, attribute and generated content of the tree. */
  String everything() {
    return capture.content().root().subtree().stream()
        .map(node -> node.text() + " " + node.attributes() + " " + node.style().get("content"))
        .collect(Collectors.joining("\n"));
  }

  public DomNode node(String id) {
    return capture.content().root().subtree().stream()
        .filter(node -> id.equals(node.attribute("id")))
        .findFirst()
        .orElseThrow();
  }
}
