package dev.domotion.internal.capture.shoot;

import com.microsoft.playwright.ElementHandle;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import dev.domotion.internal.browser.compat.Gsons;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.Texts;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Playwright places a frame of another process at the corner of its element, as if that had no
 * border and no padding. The error is measured, so that it is none where Playwright is right.
 */
final class FrameInsets {
  private static final String PLACES = Texts.script(FrameInsets.class, "frame-places.js");

  /** What frame-places.js gives. */
  private record Places(Point corner, Point inset, double width) {}

  private FrameInsets() {}

  /** The true place of an element for which Playwright gave a box. */
  static Rect correct(Rect box, Locator element, Set<Frame> remoteFrames) {
    if (remoteFrames.isEmpty()) {
      return box;
    }
    Rect placed = box;
    for (Frame frame = element.elementHandle().ownerFrame();
        frame != null;
        frame = frame.parentFrame()) {
      if (remoteFrames.contains(frame)) {
        Point error = error(frame);
        placed = placed.translate(error.x(), error.y());
      }
    }
    return placed;
  }

  private static Point error(Frame frame) {
    ElementHandle owner = frame.frameElement();
    Locator root = frame.locator(":root");
    BoundingBox ownerBox = owner.boundingBox();
    BoundingBox rootBox = root.boundingBox();
    if (ownerBox == null || rootBox == null) {
      return new Point(0, 0);
    }
    Places outer = places(owner.evaluate(PLACES));
    Point corner = places(root.evaluate(PLACES)).corner();
    double scale = ownerBox.width / Math.max(1, outer.width());
    return new Point(
        ownerBox.x + outer.inset().x() * scale - (rootBox.x - corner.x()),
        ownerBox.y + outer.inset().y() * scale - (rootBox.y - corner.y()));
  }

  private static Places places(@Nullable Object answer) {
    return Gsons.GSON.fromJson(Gsons.GSON.toJsonTree(answer), Places.class);
  }
}
