package dev.domotion.animate;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.animate.timeline.Artwork;
import dev.domotion.internal.animate.timeline.ForeignSvg;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Defs;
import dev.domotion.internal.support.svg.Element;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Draws the overlays of one frame. Each returns to its first state once the frame has gone. */
final class OverlayLayer {
  private static final Duration RIPPLE = Duration.ofMillis(500);
  private static final double RIPPLE_RADIUS = 32;

  private final Sheet sheet;
  private final Still still;
  private final Rect stage;
  private final Slot slot;
  private final List<Overlay> overlays;
  private final Consumer<String> warnings;
  private final List<TypingLayer> typings;
  private int insets;

  OverlayLayer(
      Sheet sheet,
      Still still,
      Rect stage,
      Slot slot,
      List<Overlay> overlays,
      Consumer<String> warnings) {
    this.sheet = sheet;
    this.still = still;
    this.stage = stage;
    this.slot = slot;
    this.overlays = overlays;
    this.warnings = warnings;
    this.typings =
        overlays.stream()
            .filter(TypingOverlay.class::isInstance)
            .map(typing -> new TypingLayer(sheet, still, slot, (TypingOverlay) typing, warnings))
            .toList();
  }

  /** The elements whose text gives way to typing. They must be parts of the page's drawing. */
  List<DomNode> replacedText() {
    return typings.stream().flatMap(typing -> typing.replacedText().stream()).toList();
  }

  /** The overlays from the bottom up. The text that they replace is made to leave the page. */
  List<Element> drawOver(Element page) {
    Iterator<TypingLayer> next = typings.iterator();
    List<Element> drawn = new ArrayList<>();
    for (Overlay overlay : overlays) {
      if (overlay instanceof TapOverlay tap) {
        drawn.add(ripple(tap));
      } else if (overlay instanceof SvgOverlay svg) {
        drawn.add(inset(svg));
      } else {
        drawn.add(next.next().drawOver(page, typings));
      }
    }
    return drawn;
  }

  /** A light disc with a dark rim shows on any page. */
  private Element ripple(TapOverlay tap) {
    Duration hold = Durations.ofMillis(slot.leaves() - slot.start());
    // A tap often comes last, and then its ripple may run on into the transition.
    Slot room =
        tap.delay.compareTo(hold) < 0 ? new Slot(slot.start(), slot.end(), slot.end()) : slot;
    Slot.Span span = room.span("The tap overlay", tap.delay, RIPPLE, warnings);
    Element disc =
        Element.of("circle")
            .set("r", RIPPLE_RADIUS)
            .fill(Color.rgb(0xb4bcc8).withAlpha(0.6))
            .stroke(Color.rgb(0x30363d).withAlpha(0.6), 2);
    Track size =
        new Track("transform", "scale(.2)").glide(span.start(), span.end(), "scale(1)", "ease-out");
    Track opacity =
        new Track("opacity", "0")
            .jump(span.start(), "1")
            .glide(span.start(), span.end(), "0", "ease-in");
    Element ripple = sheet.animate(opacity, sheet.animate(size, disc)).set("opacity", 0);
    return Sheet.shift(new Point(tap.x, tap.y), ripple);
  }

  private Element inset(SvgOverlay overlay) {
    Rect box = new Rect(0, 0, overlay.width, overlay.height);
    Rect place = box.translate(overlay.x, overlay.y);
    Slide enter = overlay.enter;
    Slide exit = overlay.exit;
    String home = Track.shift(Point.ZERO);
    String first = enter == null ? home : outside(enter.side, place);
    Track track = new Track("transform", first);
    if (enter != null) {
      Slot.Span span =
          slot.span("The entry of the svg overlay", enter.delay, enter.duration, warnings);
      track.glide(
          span.start(), span.end(), home, Objects.requireNonNullElse(enter.easing, "ease-out"));
    }
    if (exit != null) {
      Slot.Span span =
          slot.span("The exit of the svg overlay", exit.delay, exit.duration, warnings);
      double mirror = slot.start() + slot.leaves();
      track.glide(
          mirror - span.end(),
          mirror - span.start(),
          outside(exit.side, place),
          Objects.requireNonNullElse(exit.easing, "ease-in"));
    }
    Element picture =
        sheet.animate(track.jump(slot.end(), first), sheet.clip(box, picture(overlay.markup, box)));
    return sheet.clip(stage, Sheet.shift(place.origin(), picture));
  }

  private Element picture(String markup, Rect box) {
    ForeignSvg svg;
    try {
      svg = ForeignSvg.parse(markup);
    } catch (IllegalArgumentException e) {
      throw new DomotionException("An svg overlay is unusable. " + e.getMessage(), e);
    }
    if (!svg.hasText()) {
      // Equal names let frames share one copy, which a style sheet or a timeline rules out.
      String copy = svg.isStateful() ? slot + " " + insets++ : "";
      return svg.inline(Defs.idOf(markup + box + copy), box);
    }
    if (svg.moves()) {
      warnings.accept(
          "An svg overlay has text, so it is drawn as a still. Outline its text to keep it moving.");
    }
    Map<String, Object> content =
        Map.of(
            "markup",
            markup,
            "viewBox",
            svg.viewBox(box),
            "width",
            box.width(),
            "height",
            box.height());
    return Artwork.draw(sheet, still.shot().host(), OverlayLayer.class, "inset", content).drawing();
  }

  /** The shift that takes a box just past one edge of the frame. */
  private String outside(Slide.Side side, Rect box) {
    return Track.shift(
        switch (side) {
          case TOP -> new Point(0, Math.min(0, stage.y() - box.bottom()));
          case BOTTOM -> new Point(0, Math.max(0, stage.bottom() - box.y()));
          case LEFT -> new Point(Math.min(0, stage.x() - box.right()), 0);
          case RIGHT -> new Point(Math.max(0, stage.right() - box.x()), 0);
        });
  }
}
