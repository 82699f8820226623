package dev.domotion.internal.animate.resize;

import static dev.domotion.internal.animate.timeline.Track.HIDDEN;
import static dev.domotion.internal.animate.timeline.Track.SHOWN;
import static dev.domotion.internal.animate.timeline.Track.VISIBILITY;

import dev.domotion.internal.animate.timeline.Parts;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.animate.timeline.Trees;
import dev.domotion.internal.capture.dom.ControlState;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.Rendering;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.draw.style.Replaced;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Changes the sizes of some elements of a shot. A plain box is drawn in layers, so that its paint
 * can follow the size while its content keeps its own. Anything else is stretched or uncovered
 * whole.
 */
public final class Resizer {
  private static final int STILL_PAINT = 0;
  private static final int IMAGES = 1;
  private static final int CONTENT = 2;

  /** Room for shadows on the sides of an uncovered element that do not move. */
  private static final double MARGIN = 100;

  /** The values with which a layer leaves its place and its effects to the box around it. */
  private static final Map<String, String> PLAIN =
      Map.ofEntries(
          Map.entry("opacity", "1"),
          Map.entry("filter", "none"),
          Map.entry("mix-blend-mode", "normal"),
          Map.entry("transform", "none"),
          Map.entry("translate", "none"),
          Map.entry("rotate", "none"),
          Map.entry("scale", "none"),
          Map.entry("offset-path", "none"),
          Map.entry("position", "relative"),
          Map.entry("z-index", "auto"),
          Map.entry("overlay", "none"));

  private final Sheet sheet;
  private final Shot shot;
  private final Map<DomNode, List<SizeChange>> changes;
  private final double reset;
  private final Map<DomNode, Anchor> anchors = new HashMap<>();

  /** Each element's changes are in order of time. At {@code reset} all are undone. */
  public Resizer(Sheet sheet, Shot shot, Map<DomNode, List<SizeChange>> changes, double reset) {
    this.sheet = sheet;
    this.shot = shot;
    this.changes = changes;
    this.reset = reset;
    if (!changes.isEmpty()) {
      List<DomNode> nodes = List.copyOf(changes.keySet());
      Iterator<Anchor> found = LayoutModel.anchorsOf(nodes, shot).iterator();
      nodes.forEach(node -> anchors.put(node, found.next()));
    }
  }

  /**
   * The SVG of a rendering in which the elements were isolated, with plain boxes in their layers.
   */
  public Element layered(Rendering rendering, Predicate<DomNode> isolate) {
    if (changes.keySet().stream().noneMatch(this::isElastic)) {
      return rendering.tree();
    }
    DomNode document =
        Trees.rebuilt(
            shot.read().content().root(),
            (node, children) ->
                List.of(
                    isElastic(node)
                        ? layers(node, children)
                        : Trees.copy(node, node.backendId(), node.style(), children)));
    return shot.redraw(document, isolate.or(node -> node.backendId() < 0), rendering.patches());
  }

  /** An element's part of the {@link #layered} SVG, with its changes of size if it has any. */
  public Element resized(DomNode node, Element part) {
    Rect box = Parts.boxOf(part);
    if (isElastic(node)) {
      animateLayers(node, part, growth(node, box, elasticChanges(node)));
    }
    return resizedWhole(node, box, part);
  }

  /**
   * A patch that lies on an element with these bounds. Pixels cannot follow a plain box, so they
   * wait for it.
   */
  public Element resizedPatch(DomNode node, Rect bounds, Element patch) {
    return resizedWhole(
        node,
        bounds,
        isElastic(node) ? shownAtRest(growth(node, bounds, elasticChanges(node)), patch) : patch);
  }

  private boolean isElastic(DomNode node) {
    if (!changes.containsKey(node)) {
      return false;
    }
    Style style = node.style();
    return !isThemed(node)
        && !Replaced.is(node)
        && !node.name().matches("html|body|fieldset|iframe")
        && !style.get("display").matches("inline|.*table.*")
        && !style.get("background-clip").contains("text")
        && Stream.of("clip-path", "mask-image", "border-image-source").noneMatch(style::has);
  }

  /**
   * Whether the browser may draw it. A border or a corner of the page's own ends that for a button
   * or a field.
   */
  private static boolean isThemed(DomNode node) {
    ControlState control = node.detail(ControlState.class);
    if (control == null || !node.style().has("appearance")) {
      return false;
    }
    boolean boxed =
        node.name().matches("button|textarea|input")
            && !String.valueOf(node.attribute("type")).matches("(?i)checkbox|radio|range");
    return !(boxed && (control.declared() || node.style().length("border-top-left-radius", 1) > 0));
  }

  private static DomNode layers(DomNode node, List<DomNode> children) {
    Style style = node.style();
    Style layer = Trees.with(style, PLAIN);
    Style images = Style.of(name -> name.endsWith("-radius") ? "0px" : layer.get(name));
    DomNode shell = Trees.blank(node, node.backendId(), Trees.unpainted(style));
    shell.add(
        Trees.blank(
            node,
            Trees.extraId(node, IMAGES),
            Trees.unpainted(images).with("background-image", style.get("background-image"))));
    shell.add(Trees.blank(node, Trees.extraId(node, STILL_PAINT), layer));
    shell.add(Trees.copy(node, Trees.extraId(node, CONTENT), Trees.unpainted(layer), children));
    return shell;
  }

  private void animateLayers(DomNode node, Element part, Growth growth) {
    ElasticBox box = new ElasticBox(sheet, growth, node.style());
    List<Element> images = new ArrayList<>();
    Parts.replace(
        part,
        Trees.extraId(node, IMAGES),
        layer -> {
          images.add(layer);
          return Element.of("g");
        });
    Parts.replace(
        part,
        Trees.extraId(node, STILL_PAINT),
        still -> {
          Element moving = box.draw(images.isEmpty() ? null : images.get(0));
          Track shown = growth.track(VISIBILITY, rect -> SHOWN, HIDDEN);
          return Element.of("g")
              .add(shownAtRest(growth, still))
              .add(sheet.animate(shown, Point.ZERO, moving).set(VISIBILITY, HIDDEN));
        });
    Parts.replace(
        part,
        Trees.extraId(node, CONTENT),
        content -> {
          Element moved = sheet.animate(growth.contentShift(), content);
          Track clip = growth.track("clip-path", rect -> Track.inset(box.inner(rect)), "none");
          return spills(node) ? moved : sheet.animate(clip, Point.ZERO, moved);
        });
  }

  private Element shownAtRest(Growth growth, Element content) {
    return sheet.animate(growth.track(VISIBILITY, box -> HIDDEN, SHOWN), Point.ZERO, content);
  }

  /** Whether an element shows content outside itself, as a bar does with a label above it. */
  private static boolean spills(DomNode node) {
    Rect own = Objects.requireNonNull(node.bounds());
    return node.style().is("overflow-x", "visible")
        && node.subtree().stream()
            .map(DomNode::bounds)
            .filter(Objects::nonNull)
            .anyMatch(
                inner ->
                    !inner.isEmpty()
                        && !own.contains(new Rect(inner.center().x(), inner.center().y(), 0, 0)));
  }

  /** The changes that the layers follow: all, unless the height keeps a pace of its own. */
  private List<SizeChange> elasticChanges(DomNode node) {
    List<SizeChange> all = isElastic(node) ? changes.getOrDefault(node, List.of()) : List.of();
    boolean clash = all.stream().anyMatch(change -> all.stream().anyMatch(change::clashesWith));
    return all.stream().filter(change -> !clash || change.ofWidth()).toList();
  }

  private Element resizedWhole(DomNode node, Rect box, Element content) {
    List<SizeChange> left = new ArrayList<>(changes.getOrDefault(node, List.of()));
    left.removeAll(elasticChanges(node));
    Element result = content;
    for (boolean ofWidth : new boolean[] {true, false}) {
      List<SizeChange> side = left.stream().filter(change -> change.ofWidth() == ofWidth).toList();
      if (!side.isEmpty()) {
        Growth growth = growth(node, box, side);
        Insets room =
            ofWidth ? new Insets(-MARGIN, 0, -MARGIN, 0) : new Insets(0, -MARGIN, 0, -MARGIN);
        Track track =
            hasText(node) && growth.staysWithin()
                ? growth.track(
                    "clip-path", rect -> Track.inset(RoundRect.of(rect.inset(room))), "none")
                : growth.stretch();
        result = sheet.animate(track, Point.ZERO, result);
      }
    }
    return result;
  }

  private static boolean hasText(DomNode node) {
    return !Replaced.is(node) && node.subtree().stream().anyMatch(inner -> !inner.text().isBlank());
  }

  private Growth growth(DomNode node, Rect box, List<SizeChange> some) {
    return new Growth(node, box, Objects.requireNonNull(anchors.get(node)), some, reset);
  }
}
