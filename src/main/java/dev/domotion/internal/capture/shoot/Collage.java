package dev.domotion.internal.capture.shoot;

import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.support.geom.Rect;

/** A picture of a region that is put together from screenshots of its parts. */
final class Collage {
  private final Rect region;
  private final double scale;
  private final Image whole;

  Collage(Rect region, double scale) {
    this.region = region;
    this.scale = scale;
    this.whole = Image.blank(pixels(region.width()), pixels(region.height()));
  }

  void paste(Rect area, byte[] png) {
    Image part = Image.decode(png);
    int left = pixels(area.x() - region.x());
    int top = pixels(area.y() - region.y());
    for (int y = 0; y < Math.min(part.height(), whole.height() - top); y++) {
      System.arraycopy(
          part.pixels(),
          y * part.width(),
          whole.pixels(),
          (top + y) * whole.width() + left,
          Math.min(part.width(), whole.width() - left));
    }
  }

  byte[] png() {
    return whole.encode(ImageFormat.PNG);
  }

  private int pixels(double length) {
    return (int) Math.round(length * scale);
  }
}
