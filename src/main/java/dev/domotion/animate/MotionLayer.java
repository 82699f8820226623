package dev.domotion.animate;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.animate.resize.Resizer;
import dev.domotion.internal.animate.resize.SizeChange;
import dev.domotion.internal.animate.timeline.Length;
import dev.domotion.internal.animate.timeline.Parts;
import dev.domotion.internal.animate.timeline.Selectors;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.Rendering;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.draw.style.Replaced;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Draws a frame's capture with its motions. */
final class MotionLayer {
  private record Timed(Motion motion, Slot.Span span) {
    SizeChange sizeChange() {
      return new SizeChange(
          motion.property == Motion.Property.WIDTH,
          Length.parse(motion.from),
          Length.parse(motion.to),
          span.start(),
          span.end(),
          motion.easing);
    }
  }

  /** An element that moves, with its motions by property, each in order of time. */
  private record Target(DomNode node, Map<Motion.Property, List<Timed>> motions) {}

  private final Sheet sheet;
  private final Slot slot;
  private final Point origin;
  private final Map<Integer, Target> targets = new LinkedHashMap<>();
  private final Rendering rendering;
  private final Resizer resizer;
  private final Element svg;

  /** A layer in which the elements {@code apart} are parts too. */
  MotionLayer(
      Sheet sheet,
      Shot shot,
      Slot slot,
      List<Motion> motions,
      List<DomNode> apart,
      Consumer<String> warnings) {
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
      if (nodes.stream().anyMatch(MotionLayer::isInPicture)) {
        warnings.accept(
            what
                + " cannot move a shape inside an inline svg. Name the svg, or build the shape from HTML.");
      }
      Timed timed = new Timed(motion, slot.span(what, motion.delay, motion.duration, warnings));
      nodes.forEach(node -> add(node, timed));
    }
    // By id and box, which a copy of the tree keeps. The boxes inside a control have no id.
    Predicate<DomNode> isolate =
        node ->
            node.isElement()
                && (targets.containsKey(node.backendId())
                    || apart.stream()
                        .anyMatch(
                            each ->
                                each.backendId() == node.backendId()
                                    && Objects.equals(each.bounds(), node.bounds())));
    rendering = targets.isEmpty() && apart.isEmpty() ? shot.rendering() : shot.render(isolate);
    resizer = new Resizer(sheet, shot, sizeChanges(targets.values()), slot.end());
    svg = resizer.layered(rendering, isolate);
  }

  List<String> patchWarnings() {
    return rendering.warnings();
  }

  /** The drawing, in which the parts still have their marks. */
  Element draw() {
    Element drawing = sheet.adopt(svg);
    animateParts(drawing, drawing);
    return drawing;
  }

  private static Map<DomNode, List<SizeChange>> sizeChanges(Collection<Target> targets) {
    Map<DomNode, List<SizeChange>> changes = new LinkedHashMap<>();
    for (Target target : targets) {
      Stream.of(Motion.Property.WIDTH, Motion.Property.HEIGHT)
          .flatMap(side -> target.motions().getOrDefault(side, List.of()).stream())
          .map(Timed::sizeChange)
          .sorted(Comparator.comparingDouble(SizeChange::start))
          .forEach(
              change ->
                  changes.computeIfAbsent(target.node(), node -> new ArrayList<>()).add(change));
    }
    return changes;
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
        parent
            .children()
            .set(i, animated(resizer.resized(target.node(), child), target, box, pivot));
        // Patches lie above everything, in the coordinates of the root.
        Rect bounds =
            Objects.requireNonNull(target.node().bounds()).translate(-origin.x(), -origin.y());
        Point rootPivot = bounds.origin().plus(pivot.minus(box.origin()));
        drawing
            .children()
            .replaceAll(
                top ->
                    Parts.isPatchOn(top, bounds)
                        ? animated(
                            resizer.resizedPatch(target.node(), bounds, top),
                            target,
                            bounds,
                            rootPivot)
                        : top);
      }
    }
  }

  private Element animated(Element content, Target target, Rect box, Point pivot) {
    Element result = content;

    for (Motion.Property property : MotionValues.INNER_TO_OUTER) {
      List<Timed> motions = target.motions().get(property);
      if (motions != null) {
        MotionValues values =
            new MotionValues(property, box, target.node().style().number("font-size"));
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

  private static boolean isInPicture(DomNode node) {
    return Stream.iterate(node.parent(), Objects::nonNull, DomNode::parent).anyMatch(Replaced::is);
  }
}
