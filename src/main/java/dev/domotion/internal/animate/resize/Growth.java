package dev.domotion.internal.animate.resize;

import dev.domotion.internal.animate.timeline.Length;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.Transforms;
import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The border box of one element through the loop. */
final class Growth {
  private record Step(SizeChange timing, Rect from, Rect to) {}

  private final DomNode node;
  private final Rect own;
  private final Anchor anchor;
  private final double reset;
  private final Rect first;
  private final List<Step> steps = new ArrayList<>();

  /**
   * A box that goes through changes, in order of time and without a clash, and is as at first from
   * {@code reset} on.
   */
  Growth(DomNode node, Rect box, Anchor anchor, List<SizeChange> changes, double reset) {
    this.node = node;
    this.own = box.snap();
    this.anchor = anchor;
    this.reset = reset;
    Point size = new Point(box.width(), box.height());
    for (int i = changes.size() - 1; i >= 0; i--) {
      size = sized(size, changes.get(i), changes.get(i).from());
    }
    this.first = anchor.resized(box, size).snap();
    for (SizeChange change : changes) {
      List<SizeChange> together = changes.stream().filter(change::isInStepWith).toList();
      if (steps.stream().noneMatch(step -> step.timing().isInStepWith(change))) {
        Point from = size;
        for (SizeChange each : together) {
          from = sized(from, each, each.from());
          size = sized(size, each, each.to());
        }
        steps.add(
            new Step(change, anchor.resized(box, from).snap(), anchor.resized(box, size).snap()));
      }
    }
  }

  /** The box as it was captured. */
  Rect own() {
    return own;
  }

  /** An area that holds the box at all times, unless its easing overshoots. */
  Rect extent() {
    return steps.stream()
        .flatMap(step -> Stream.of(step.from(), step.to()))
        .reduce(own, Rect::union);
  }

  /** Whether the box never gets larger than it was captured. */
  boolean staysWithin() {
    return own.outset(1).contains(extent());
  }

  /** The transform of the element's content. */
  Track contentShift() {
    return track("transform", box -> Track.shift(anchor.contentShift(own, box)));
  }

  /** The transform that makes the captured box fill the present one. */
  Track stretch() {
    return track(
        "transform",
        box -> {
          double x = own.width() == 0 ? 1 : box.width() / own.width();
          double y = own.height() == 0 ? 1 : box.height() / own.height();
          return Track.shift(new Point(box.x() - x * own.x(), box.y() - y * own.y()))
              + " scale("
              + Numbers.format(x, 5)
              + ","
              + Numbers.format(y, 5)
              + ")";
        });
  }

  /** A property that follows the box. Its numbers must be linear in the box's edges. */
  Track track(String property, Function<Rect, String> value) {
    return track(property, value, value.apply(own));
  }

  /** The same, with a value of its own for while the box stands still at its captured size. */
  Track track(String property, Function<Rect, String> value, String atRest) {
    Function<Rect, String> held = box -> box.equals(own) ? atRest : value.apply(box);
    Track track = new Track(property, held.apply(first));
    for (Step step : steps) {
      SizeChange timing = step.timing();
      track
          .jump(timing.start(), value.apply(step.from()))
          .glide(timing.start(), timing.end(), value.apply(step.to()), timing.easing())
          .jump(timing.end(), held.apply(step.to()));
    }
    return track.jump(reset, held.apply(first));
  }

  /** The size of the border box when a side has a CSS length. */
  private Point sized(Point size, SizeChange change, Length length) {
    Style style = node.style();
    Insets edges = style.sides("border-", "-width").plus(style.sides("padding-", ""));
    double least = change.ofWidth() ? edges.left() + edges.right() : edges.top() + edges.bottom();
    Rect around = containingBlock();
    double pixels =
        length.pixels(
            change.ofWidth() ? around.width() : around.height(), style.number("font-size"));
    double side = Math.max(least, style.is("box-sizing", "border-box") ? pixels : pixels + least);
    return change.ofWidth() ? new Point(side, size.y()) : new Point(size.x(), side);
  }

  private Rect containingBlock() {
    boolean absolute = Positions.isAbsolute(node.style());
    for (DomNode parent = node.parent(); parent != null; parent = parent.parent()) {
      Rect bounds = parent.bounds();
      Style style = parent.style();
      if (bounds != null && !parent.isElement()) {
        return bounds;
      }
      boolean positions =
          !style.is("position", "static") && node.style().is("position", "absolute");
      if (bounds != null && (!absolute || positions || Transforms.any(style))) {
        Rect padding = bounds.inset(style.sides("border-", "-width"));
        return absolute ? padding : padding.inset(style.sides("padding-", ""));
      }
    }
    return own;
  }
}
