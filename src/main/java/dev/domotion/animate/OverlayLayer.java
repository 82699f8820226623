package dev.domotion.animate;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.animate.timeline.Artwork;
import dev.domotion.internal.animate.timeline.ForeignSvg;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Defs;
import dev.domotion.internal.support.svg.Element;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Draws the overlays of one frame. Each returns to its first state once the frame has gone. */
final class OverlayLayer {
  private static final Duration RIPPLE = Duration.ofMillis(500);
  private static final double RIPPLE_RADIUS = 32;

  private final Sheet sheet;
  private final Still still;
  private final Slot slot;
  private final Consumer<String> warnings;
  private int insets;

  OverlayLayer(Sheet sheet, Still still, Slot slot, Consumer<String> warnings) {
    this.sheet = sheet;
    this.still = still;
    this.slot = slot;
    this.warnings = warnings;
  }

  Element draw(Overlay overlay) {
    if (overlay instanceof TypingOverlay typing) {
      return TypingLayer.draw(sheet, still, slot, typing, warnings);
    }
    return overlay instanceof TapOverlay tap ? ripple(tap) : inset((SvgOverlay) overlay);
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
    Slide enter = overlay.enter;
    Slide exit = overlay.exit;
    String home = Track.shift(Point.ZERO);
    String first = enter == null ? home : outside(enter.side, box);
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
          outside(exit.side, box),
          Objects.requireNonNullElse(exit.easing, "ease-in"));
    }
    Element picture = sheet.animate(track.jump(slot.end(), first), picture(overlay.markup, box));
    return Sheet.shift(new Point(overlay.x, overlay.y), sheet.clip(box, picture));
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

  private static String outside(Slide.Side side, Rect box) {
    return Track.shift(
        switch (side) {
          case TOP -> new Point(0, -box.height());
          case BOTTOM -> new Point(0, box.height());
          case LEFT -> new Point(-box.width(), 0);
          case RIGHT -> new Point(box.width(), 0);
        });
  }
}
