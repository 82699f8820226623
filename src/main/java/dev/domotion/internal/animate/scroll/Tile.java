package dev.domotion.internal.animate.scroll;

import dev.domotion.internal.animate.timeline.Parts;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.Rendering;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The viewport at one stop. It keeps nothing else of the capture, as a demo has many.
 *
 * @param svg the drawing, with the pinned elements in sight as parts
 * @param scrolling the same for a scroll, with a pane for each {@link Glass}
 * @param viewport its size
 * @param port the area that sticky elements stay in
 * @param pins the elements that need not scroll with the rest, by backend id
 * @param warnings what was patched
 */
record Tile(
    Element svg,
    Element scrolling,
    Rect viewport,
    Rect port,
    Map<Integer, Pin> pins,
    List<String> warnings) {
  /** Room for the shadow of an element that is itself just out of sight. */
  private static final double MARGIN = 64;

  /** Draws a shot in which {@code scroller}, or else the window, shows {@code view}. */
  static Tile of(Shot shot, @Nullable DomNode scroller, Rect view) {
    Rect region = shot.capture().region();
    Set<DomNode> inside = new HashSet<>(scroller == null ? List.of() : scroller.subtree());
    Set<DomNode> around = new HashSet<>();
    for (DomNode node = scroller; node != null; node = node.parent()) {
      around.add(node);
    }
    Map<Integer, Pin> pins = new LinkedHashMap<>();
    Set<DomNode> framed = new HashSet<>();
    for (DomNode node : shot.read().content().root().subtree()) {
      Rect bounds = node.bounds();
      if (node.is(DomNode.DOCUMENT) && node.parent() != null) {
        framed.addAll(node.subtree());
      }
      // What lies over a scrolling element, but not in it, stays where it is too.
      boolean overlies =
          scroller != null && !inside.contains(node) && node.style().is("position", "absolute");
      boolean pinned =
          overlies || node.style().is("position", "fixed") || node.style().is("position", "sticky");
      if (pinned
          && bounds != null
          && node.isElement()
          && !around.contains(node)
          && !framed.contains(node)) {
        Pin pin = new Pin(bounds.translate(-region.x(), -region.y()), node.style());
        pins.put(node.backendId(), pin);
        pins.put(Glass.paneId(node), pin);
      }
    }
    Predicate<DomNode> isolate =
        node -> node.isElement() && isInSight(pins.get(node.backendId()), view);
    Rendering rendering = shot.render(isolate);
    Set<DomNode> glazed = new LinkedHashSet<>();
    shot.read().content().root().subtree().stream()
        .filter(isolate)
        .forEach(pinned -> pinned.subtree().stream().filter(Glass::isOn).forEach(glazed::add));
    Element scrolling = rendering.tree();
    if (!glazed.isEmpty()) {
      scrolling =
          shot.redraw(
              Glass.withPanes(shot.read().content().root(), glazed),
              isolate.or(node -> node.backendId() < 0),
              rendering.patches());
    }
    for (DomNode node : glazed) {
      // A patch on the glass holds what lay behind it at this stop.
      Rect bounds = Objects.requireNonNull(node.bounds()).translate(-region.x(), -region.y());
      scrolling.children().removeIf(top -> Parts.isPatchOn(top, bounds));
    }
    Insets padding = scroller == null ? Insets.all(0) : scroller.style().sides("padding-", "");
    return new Tile(
        rendering.tree(),
        scrolling,
        new Rect(0, 0, region.width(), region.height()),
        view.inset(padding),
        pins,
        rendering.warnings());
  }

  private static boolean isInSight(@Nullable Pin pin, Rect view) {
    return pin != null && pin.bounds().outset(MARGIN).intersects(view);
  }
}
