package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.picture.Pictures;
import dev.domotion.internal.draw.scene.ImageRef;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Defs;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import java.util.LinkedHashMap;
import java.util.Map;

/** Draws images. Each is defined once, however often and at whatever sizes it is used. */
final class ImagePainter {
  private final Pictures pictures;
  private final Defs defs;
  private final Map<String, Embedded> embedded = new LinkedHashMap<>();

  /** An image's definition, and the most device pixels that a use of it takes on each axis. */
  private static final class Embedded {
    private final ImageRef image;
    private final Element element;
    private final Element symbol;
    private Point largestUse = Point.ZERO;

    Embedded(ImageRef image, double width, double height) {
      this.image = image;
      this.element = Element.of("image").set("width", width).set("height", height);
      this.symbol =
          Element.of("symbol")
              .set("viewBox", Numbers.list(0, 0, width, height))
              .set("preserveAspectRatio", "none")
              .set("overflow", "visible")
              .add(element);
    }

    void cover(double width, double height) {
      largestUse = new Point(Math.max(largestUse.x(), width), Math.max(largestUse.y(), height));
    }
  }

  ImagePainter(Pictures pictures, Defs defs) {
    this.pictures = pictures;
    this.defs = defs;
  }

  /** An element that fills a rectangle of the canvas with an image, as CSS would. */
  Element use(ImageRef image, Rect destination, boolean pixelated, Canvas canvas) {
    boolean vector = pictures.isVector(image);
    String key = image.key() + (vector ? layoutOf(image, destination) : "");
    Rect size = vector ? destination : new Rect(0, 0, image.width(), image.height());
    Embedded entry =
        embedded.computeIfAbsent(key, unused -> new Embedded(image, size.width(), size.height()));
    Matrix toDevice = canvas.toDevice();
    entry.cover(
        destination.width() * Math.hypot(toDevice.a(), toDevice.b()),
        destination.height() * Math.hypot(toDevice.c(), toDevice.d()));
    Element use = Element.of("use").set("href", "#" + defs.define(key, entry.symbol));
    if (pixelated) {
      // Picking the nearest pixel of a smoothly shrunk copy would give other colours.
      entry.cover(image.width(), image.height());
      use.set("image-rendering", "optimizeSpeed").set("style", "image-rendering:pixelated");
    }
    return use.at(destination);
  }

  /** An SVG lays itself out anew in a box of another shape, or of another size if it has none. */
  private static String layoutOf(ImageRef image, Rect box) {
    return image.ratio() > 0
        ? Numbers.format(box.width() / box.height())
        : Numbers.list(box.width(), box.height());
  }

  /** Where images are cut and joined. */
  Pictures pictures() {
    return pictures;
  }

  /** Puts the files into the definitions, now that the size of every use is known. */
  void finish() {
    for (Embedded entry : embedded.values()) {
      if (!pictures.isVector(entry.image)) {
        entry.element.set("preserveAspectRatio", "none");
      }
      entry.element.set("href", pictures.embed(entry.image, entry.largestUse));
    }
  }
}
