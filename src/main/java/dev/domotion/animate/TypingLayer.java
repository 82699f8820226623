package dev.domotion.animate;

import dev.domotion.internal.animate.timeline.Artwork;
import dev.domotion.internal.animate.timeline.Measures;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Draws a {@link TypingOverlay}: the whole text, uncovered one character at a time. */
final class TypingLayer {
  /** The room between the side of the field and the text. */
  private static final double INSET = 2;

  private TypingLayer() {}

  static Element draw(
      Sheet sheet, Still still, Slot slot, TypingOverlay typing, Consumer<String> warnings) {
    Point underText = new Point(typing.x, typing.y - typing.fontSize / 3);
    Map<String, Object> content =
        Map.of(
            "text", typing.text,
            "fontSize", typing.fontSize,
            "color", Objects.requireNonNullElse(typing.color, ""),
            "behind",
                Objects.requireNonNullElseGet(
                    typing.fieldColor, () -> Numbers.hex(still.colorAt(underText))),
            "wrapAt", Math.max(0, typing.fieldWidth - 2 * INSET));
    Artwork art = Artwork.draw(sheet, still.shot().host(), TypingLayer.class, "typing", content);
    List<Measures> steps = art.measures().list("steps");
    Slot.Span span =
        slot.span(
            "The typing overlay", typing.delay, typing.speed.multipliedBy(steps.size()), warnings);

    String nothing = Track.polygon(Rect.EMPTY.corners());
    Track uncover = new Track("clip-path", nothing);
    for (int i = 0; i < steps.size(); i++) {
      double time = span.start() + (span.end() - span.start()) * (i + 1) / steps.size();
      uncover.jump(
          time, Track.polygon(typedArea(steps.get(i).rect(), art.measures().number("width"))));
    }
    Point offset = new Point(typing.x, typing.y).minus(art.measures().member("baseline").point());
    Element text =
        Sheet.shift(offset, sheet.animate(uncover.jump(slot.end(), nothing), art.drawing()));
    String fieldColor = typing.fieldColor;
    if (fieldColor == null) {
      return text;
    }
    Element field =
        Element.rect(field(typing, art.measures())).set("rx", INSET).set("fill", fieldColor);
    Track shown = new Track("opacity", "0").jump(span.start(), "1").jump(slot.end(), "0");
    return Element.of("g").add(sheet.animate(shown, field)).add(text);
  }

  /** The typed part of the present line, and all the lines above it. */
  private static List<Point> typedArea(Rect line, double width) {
    List<Point> corners = line.corners();
    if (line.y() == 0) {
      return corners;
    }
    return List.of(
        Point.ZERO,
        new Point(width, 0),
        new Point(width, line.y()),
        corners.get(1),
        corners.get(2),
        corners.get(3),
        corners.get(0),
        new Point(0, line.y()));
  }

  private static Rect field(TypingOverlay typing, Measures measures) {
    double width =
        typing.fieldWidth > 0 ? typing.fieldWidth : measures.number("textWidth") + 4 * INSET;
    double oneLine = typing.fieldHeight > 0 ? typing.fieldHeight : typing.fontSize + 3 * INSET;
    double below = measures.number("laterLines");
    double height = below > 0 ? Math.max(oneLine, typing.fontSize + 3 * INSET + below) : oneLine;
    return new Rect(typing.x - INSET, typing.y - typing.fontSize + INSET, width, height);
  }
}
