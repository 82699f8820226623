package dev.domotion.animate;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.animate.timeline.Parts;
import dev.domotion.internal.animate.timeline.Selectors;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.Rendering;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Draws a frame's capture with its motions. */
final class MotionLayer {
  private record Timed(Motion motion, Slot.Span span) {}

  /** An element that moves, with its motions by property, each in order of time. */
  private record Target(DomNode node, Map<Motion.Property, List<Timed>> motions) {}

  private final Sheet sheet;
  private final Slot slot;
  private final Point origin;
  private final Map<Integer, Target> targets = new HashMap<>();
  private final Rendering rendering;

  MotionLayer(Sheet sheet, Shot shot, Slot slot, List<Motion> motions, Consumer<String> warnings) {
    this.sheet = sheet;
    this.slot = slot;
    this.origin = shot.capture().region().origin();
    for (Motion motion : motions) {
      String what = "The animation of \"" + motion.selector + "\"";
      List<DomNode> nodes = Selectors.match(shot, motion.selector);
      if (nodes.isEmpty()) {
        throw new DomotionException(
            what + " matches no element that is displayed. Check the selector.");
      }
      if (nodes.stream().anyMatch(MotionLayer::isUnseen)) {
        warnings.accept(
            what
                + " acts on an element with no size or opacity. Give it its final look in the page.");
      }
      Timed timed = new Timed(motion, slot.span(what, motion.delay, motion.duration, warnings));
      nodes.forEach(node -> add(node, timed));
    }
    rendering =
        targets.isEmpty()
            ? shot.rendering()
            : shot.render(node -> node.isElement() && targets.containsKey(node.backendId()));
  }

  List<String> patchWarnings() {
    return rendering.warnings();
  }

  Element draw() {
    Element drawing = sheet.adopt(rendering.tree());
    animateParts(drawing, drawing);
    return Parts.unmarked(drawing);
  }

  private void add(DomNode node, Timed timed) {
    Target target =
        targets.computeIfAbsent(node.backendId(), id -> new Target(node, new LinkedHashMap<>()));
    List<Timed> motions =
        target.motions().computeIfAbsent(timed.motion().property, key -> new ArrayList<>());
    motions.add(timed);
    motions.sort(Comparator.comparingDouble(each -> each.span().start()));
  }

  private void animateParts(Element parent, Element drawing) {
    for (int i = 0; i < parent.children().size(); i++) {
      Element child = parent.children().get(i);
      animateParts(child, drawing);
      Target target = targets.get(Parts.idOf(child).orElse(-1));
      if (target != null) {
        Rect box = Parts.boxOf(child);
        Point pivot = Parts.pivotOf(child);
        parent.children().set(i, animated(child, target, box, pivot));
        // Patches lie above everything, in the coordinates of the root.
        Rect bounds =
            Objects.requireNonNull(target.node().bounds()).translate(-origin.x(), -origin.y());
        Point rootPivot = bounds.origin().plus(pivot.minus(box.origin()));
        drawing
            .children()
            .replaceAll(
                top ->
                    Parts.isPatchOn(top, bounds) ? animated(top, target, bounds, rootPivot) : top);
      }
    }
  }

  private Element animated(Element content, Target target, Rect box, Point pivot) {
    Element result = content;
    // As in CSS, a change of size comes before the transforms.
    for (Motion.Property property : MotionValues.INNER_TO_OUTER) {
      List<Timed> motions = target.motions().get(property);
      if (motions != null) {
        MotionValues values =
            new MotionValues(target.node(), box, motions.stream().map(Timed::motion).toList());
        String first = values.css(motions.get(0).motion().from);
        Track track = new Track(values.cssProperty(), first);
        for (Timed timed : motions) {
          track.jump(timed.span().start(), values.css(timed.motion().from));
          track.glide(
              timed.span().start(),
              timed.span().end(),
              values.css(timed.motion().to),
              timed.motion().easing);
        }
        result = sheet.animate(track.jump(slot.end(), first), values.pivot(pivot), result);
      }
    }
    return result;
  }

  private static boolean isUnseen(DomNode node) {
    boolean empty = node.children().isEmpty() && Objects.requireNonNull(node.bounds()).isEmpty();
    return empty || node.style().is("opacity", "0");
  }
}
