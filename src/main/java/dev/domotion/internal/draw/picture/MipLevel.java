package dev.domotion.internal.draw.picture;

import dev.domotion.internal.support.geom.Point;

/**
 * A size at which Chromium keeps a decoded image. It halves an image for as long as that still
 * covers the destination, and draws from the result; embedding that level keeps the pixels alike.
 */
record MipLevel(int width, int height) {
  /** The smallest level of this image that covers a size in device pixels. */
  MipLevel covering(Point size) {
    MipLevel level = this;
    for (MipLevel next = half(); !next.equals(level) && next.covers(size); next = next.half()) {
      level = next;
    }
    return level;
  }

  private MipLevel half() {
    return new MipLevel((width + 1) / 2, (height + 1) / 2);
  }

  private boolean covers(Point size) {
    return width >= Math.round(size.x()) && height >= Math.round(size.y());
  }
}
