package dev.domotion.animate;

import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.List;

/**
 * Shows, hides and slides the frames, which lie one above the other in their order. In a crossfade
 * only the upper frame fades, over one that stays opaque, so what they share never dims.
 */
final class Transitions {
  private static final String SLIDE_EASING = "ease-in-out";

  private final Sheet sheet;
  private final Rect stage;
  private final List<Transition> transitions;
  private final List<Slot> slots;
  private final int last;

  Transitions(Sheet sheet, Rect stage, List<Transition> transitions, List<Slot> slots) {
    this.sheet = sheet;
    this.stage = stage;
    this.transitions = transitions;
    this.slots = slots;
    this.last = slots.size() - 1;
  }

  /** A frame's drawing, wrapped so that it comes and goes. Without CSS only the first shows. */
  Element stage(int index, Element drawing) {
    if (last == 0) {
      return drawing;
    }
    Track position = position(index);
    Element placed =
        position.moves() ? sheet.animate(position, sheet.clip(stage, drawing)) : drawing;
    Element shown = sheet.animate(opacity(index), Point.ZERO, placed);
    return index == 0 ? shown : shown.set("opacity", 0);
  }

  private Track opacity(int index) {
    Slot own = slots.get(index);
    Slot previous = slots.get(before(index));
    if (index == 0) {
      return new Track("opacity", "1").jump(own.end(), "0").jump(previous.leaves(), "1");
    }
    Track track = new Track("opacity", "0");
    if (isCrossfade(index - 1)) {
      track.glide(previous.leaves(), previous.end(), "1", "linear");
    } else {
      track.jump(previous.leaves(), "1");
    }
    return index == last && isCrossfade(index)
        ? track.glide(own.leaves(), own.end(), "0", "linear")
        : track.jump(own.end(), "0");
  }

  private Track position(int index) {
    Slot own = slots.get(index);
    Slot previous = slots.get(before(index));
    String home = Track.shift(Point.ZERO);
    String entry = Track.shift(wings(before(index)));
    String exit = Track.shift(Point.ZERO.minus(wings(index)));
    if (index == 0) {
      return new Track("transform", home)
          .glide(own.leaves(), own.end(), exit, SLIDE_EASING)
          .jump(previous.leaves(), entry)
          .glide(previous.leaves(), previous.end(), home, SLIDE_EASING);
    }
    return new Track("transform", entry)
        .glide(previous.leaves(), previous.end(), home, SLIDE_EASING)
        .glide(own.leaves(), own.end(), exit, SLIDE_EASING);
  }

  /** Where the next frame waits when this one begins to leave. */
  private Point wings(int index) {
    return switch (transitions.get(index).type()) {
      case PUSH_LEFT -> new Point(stage.width(), 0);
      case SCROLL -> new Point(0, stage.height());
      case CROSSFADE, CUT -> Point.ZERO;
    };
  }

  private boolean isCrossfade(int index) {
    return transitions.get(index).type() == Transition.Type.CROSSFADE;
  }

  private int before(int index) {
    return index == 0 ? last : index - 1;
  }
}
