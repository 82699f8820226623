package dev.domotion.internal.animate.scroll;

import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * An element that need not scroll with the rest, as one capture saw it.
 *
 * @param bounds its box in the viewport
 * @param style its computed style
 */
record Pin(Rect bounds, Style style) {
  /**
   * How an element falls behind the content during one scroll: it keeps pace for {@code free}
   * pixels, slips by {@code lag} over the next {@code span}, and keeps pace again.
   */
  record Slip(double free, double span, double lag) {
    static final Slip NONE = new Slip(0, 0, 0);

    /** How far it has fallen behind when so many pixels have been scrolled. */
    double at(double scrolled) {
      return span == 0 ? 0 : lag * Math.max(0, Math.min(1, (scrolled - free) / span));
    }

    List<Double> kinks() {
      return List.of(free, free + span);
    }
  }

  /**
   * The slip between two captures, which lie a signed {@code way} apart. {@code port} is the area
   * that sticky elements stay in. A fixed element that only one capture has stays where it is.
   */
  static Slip slip(@Nullable Pin before, @Nullable Pin after, Axis axis, double way, Rect port) {
    double length = Math.abs(way);
    if (before == null || after == null) {
      Pin only = before == null ? after : before;
      return only == null || only.isSticky() ? Slip.NONE : new Slip(0, length, way);
    }
    double from = axis.of(before.bounds.origin());
    double to = axis.of(after.bounds.origin());
    double lag = to - from + way;
    if (!before.isSticky() || Math.abs(lag) > length) {
      return new Slip(0, length, lag);
    }
    double stuckAt =
        before
            .restingPlaces(axis, port)
            .filter(at -> at >= Math.min(from, to) - 1 && at <= Math.max(from, to) + 1)
            .findFirst()
            .orElse(from);
    return new Slip(Math.min(Math.abs(from - stuckAt), length - Math.abs(lag)), Math.abs(lag), lag);
  }

  private boolean isSticky() {
    return style.is("position", "sticky");
  }

  /** Where the box starts while it sticks to either side: CSS Positioned Layout 3, section 3.4. */
  private DoubleStream restingPlaces(Axis axis, Rect port) {
    String near = axis == Axis.Y ? "top" : "left";
    String far = axis == Axis.Y ? "bottom" : "right";
    double start = axis.of(port.origin());
    double size = axis.sizeOf(port);
    DoubleStream.Builder places = DoubleStream.builder();
    if (!style.is(near, "auto")) {
      places.add(start + style.length(near, size));
    }
    if (!style.is(far, "auto")) {
      places.add(start + size - style.length(far, size) - axis.sizeOf(bounds));
    }
    return places.build();
  }
}
