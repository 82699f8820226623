package dev.domotion.internal.draw.style.image;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.ImageRef;
import dev.domotion.internal.draw.scene.Texture;
import dev.domotion.internal.draw.style.Ancestry;
import dev.domotion.internal.draw.style.Replaced;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A CSS {@code <image>}, which becomes a texture once the size of its tile is known.
 *
 * @param width its natural width, or zero when it has none
 * @param height its natural height, or zero when it has none
 * @param ratio its natural width to its height, or zero when it has none
 */
public record CssImage(
    double width, double height, double ratio, Function<Point, @Nullable Texture> textureOfSize) {

  /** The image that a value names, or null when it names none or that cannot be had. */
  public static @Nullable CssImage parse(Value value, DomNode node, Surroundings around) {
    return parse(value, 1, node, around);
  }

  private static @Nullable CssImage parse(
      Value value, double density, DomNode node, Surroundings around) {
    if (!(value instanceof Value.Call call)) {
      return null;
    }
    String url = call.url();
    if (url != null) {
      ImageRef image = around.image(url);
      return image == null ? null : of(image, density / Ancestry.zoom(node), node.style());
    }
    if (call.name().endsWith("image-set")) {
      return chosen(call.arguments(), node, around);
    }
    if (call.name().equals("-webkit-cross-fade") && call.arguments().size() == 3) {
      CssImage from = parse(call.arguments().get(0).get(0), node, around);
      CssImage to = parse(call.arguments().get(1).get(0), node, around);
      return from == null || to == null
          ? null
          : from.fadedTo(to, Lengths.resolve(call.arguments().get(2).get(0), 1));
    }
    return new CssImage(0, 0, 0, size -> Gradients.parse(call, size.x(), size.y()));
  }

  private static CssImage of(ImageRef image, double density, Style style) {
    boolean pixelated = Replaced.isPixelated(style.get("image-rendering"));
    return new CssImage(
        image.width() / density,
        image.height() / density,
        image.ratio(),
        size -> new Texture.Bitmap(image, size, pixelated, false));
  }

  /** The least dense option that serves the screen, or failing that the densest. */
  private static @Nullable CssImage chosen(
      List<List<Value>> options, DomNode node, Surroundings around) {
    List<List<Value>> sorted = new ArrayList<>(options);
    sorted.sort(Comparator.comparingDouble(CssImage::densityOf));
    CssImage best = null;
    for (List<Value> option : sorted) {
      CssImage image = parse(option.get(0), densityOf(option), node, around);
      if (image != null) {
        best = image;
        if (densityOf(option) >= around.scale()) {
          break;
        }
      }
    }
    return best;
  }

  private static double densityOf(List<Value> option) {
    return option.stream().mapToDouble(Value::number).filter(n -> n > 0).findFirst().orElse(1);
  }

  private CssImage fadedTo(CssImage other, double share) {
    double mixedWidth = width + (other.width - width) * share;
    double mixedHeight = height + (other.height - height) * share;
    return new CssImage(
        mixedWidth,
        mixedHeight,
        mixedHeight > 0 ? mixedWidth / mixedHeight : 0,
        size -> {
          Texture from = textureOfSize.apply(size);
          Texture to = other.textureOfSize.apply(size);
          return from == null || to == null ? null : new Texture.CrossFade(from, to, share);
        });
  }

  /** This image as a mask: white, with the same alpha. */
  public CssImage whitened() {
    return new CssImage(
        width,
        height,
        ratio,
        textureOfSize.andThen(texture -> texture == null ? null : texture.whitened()));
  }

  boolean hasNaturalSize() {
    return width > 0 || height > 0;
  }

  /** Its size where nothing else is asked for (CSS Images 3, "Default Sizing Algorithm"). */
  public Point defaultSize(Rect area) {
    if (width > 0) {
      return new Point(width, height > 0 ? height : heightAt(width, area));
    }
    return height > 0 ? new Point(widthAt(height, area), height) : fitted(area, false);
  }

  double widthAt(double givenHeight, Rect area) {
    return ratio > 0 ? givenHeight * ratio : width > 0 ? width : area.width();
  }

  double heightAt(double givenWidth, Rect area) {
    return ratio > 0 ? givenWidth / ratio : height > 0 ? height : area.height();
  }

  /** The size at which it just covers an area, or just fits into it. */
  Point fitted(Rect area, boolean cover) {
    if (ratio <= 0) {
      return new Point(area.width(), area.height());
    }
    return (area.width() / ratio > area.height()) == cover
        ? new Point(area.width(), area.width() / ratio)
        : new Point(area.height() * ratio, area.height());
  }
}
