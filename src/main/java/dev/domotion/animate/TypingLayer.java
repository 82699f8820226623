package dev.domotion.animate;

import static dev.domotion.internal.animate.timeline.Track.HIDDEN;
import static dev.domotion.internal.animate.timeline.Track.SHOWN;
import static dev.domotion.internal.animate.timeline.Track.VISIBILITY;

import dev.domotion.internal.animate.timeline.Measures;
import dev.domotion.internal.animate.timeline.Parts;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.TextField;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Plays a {@link TypingOverlay}: the whole text, uncovered one character at a time behind a caret.
 */
final class TypingLayer {
  private static final double BLINK_MILLIS = 500;
  private static final int MOST_BLINKS = 30;

  /** Further than any line reaches. */
  private static final double FAR = 9999;

  private final Sheet sheet;
  private final Slot slot;
  private final TypingOverlay typing;
  private final TypedText text;
  private final Measures measures;
  private final List<Measures> steps;
  private final Slot.Span span;

  TypingLayer(
      Sheet sheet, Still still, Slot slot, TypingOverlay typing, Consumer<String> warnings) {
    this.sheet = sheet;
    this.slot = slot;
    this.typing = typing;
    this.text = TypedText.of(sheet, still, typing, warnings);
    this.measures = text.art().measures();
    this.steps = measures.list("steps");
    this.span =
        slot.span(
            "The typing overlay", typing.delay, typing.speed.multipliedBy(steps.size()), warnings);
  }

  /** The elements whose text goes when the first character comes. */
  List<DomNode> replacedText() {
    TextField field = text.filled();
    return field == null ? List.of() : field.textHolders();
  }

  /** Draws the overlay, and hides the text that it replaces. {@code all} are those of its frame. */
  Element drawOver(Element page, List<TypingLayer> all) {
    replacedText().forEach(holder -> hide(holder, page));
    double caretLeaves = slot.end();
    double textLeaves = slot.end();
    for (TypingLayer other : all) {
      if (other.span.start() > span.start()) {
        caretLeaves = Math.min(caretLeaves, other.span.start());
        if (text.filled() != null && Objects.equals(text.filled(), other.text.filled())) {
          textLeaves = Math.min(textLeaves, other.timeOf(0));
        }
      }
    }
    Element typed = Element.of("g").transform(text.toStage()).add(characters(textLeaves));
    if (typing.caret) {
      typed.add(caret(Math.min(textLeaves, Math.max(caretLeaves, span.end()))));
    }
    String fieldColor = typing.fieldColor;
    if (fieldColor == null) {
      return typed;
    }
    Element backing = Element.rect(backing()).set("rx", TypedText.INSET).set("fill", fieldColor);
    Track shown = new Track(VISIBILITY, HIDDEN).jump(span.start(), SHOWN).jump(slot.end(), HIDDEN);
    return Element.of("g").add(sheet.animate(shown, backing)).add(typed);
  }

  private double timeOf(int step) {
    return span.start() + (span.end() - span.start()) * (step + 1) / Math.max(1, steps.size());
  }

  private void hide(DomNode holder, Element page) {
    Track shown = new Track(VISIBILITY, SHOWN).jump(timeOf(0), HIDDEN).jump(slot.end(), SHOWN);
    UnaryOperator<Element> hidden =
        element -> sheet.animate(shown, element).set(VISIBILITY, HIDDEN);
    Rect room = Objects.requireNonNull(text.filled()).room();
    Parts.replace(
        page,
        holder.backendId(),
        part -> {
          if (holder.backendId() == 0) {
            // The boxes inside all controls have that id.
            return Parts.boxOf(part).intersects(room) ? hidden.apply(part) : part;
          }
          for (Element parent : part.subtree()) {
            parent
                .children()
                .replaceAll(child -> child.get("aria-label") == null ? child : hidden.apply(child));
          }
          return part;
        });
  }

  private Element characters(double leaves) {
    String nothing = Track.polygon(Rect.EMPTY.corners());
    Track uncover = new Track("clip-path", nothing);
    Point shift = Point.ZERO;
    Track scroll = new Track("transform", Track.shift(shift));
    for (int i = 0; i < steps.size(); i++) {
      shift = steps.get(i).member("shift").point();
      scroll.jump(timeOf(i), Track.shift(shift));
      uncover.jump(
          timeOf(i),
          i == steps.size() - 1
              ? "none"
              : Track.polygon(typedArea(steps.get(i).member("line").rect())));
    }
    Element shown = sheet.animate(uncover.jump(leaves, nothing), Point.ZERO, text.art().drawing());
    if (leaves < slot.end()) {
      shown =
          sheet.animate(new Track(VISIBILITY, SHOWN), Point.ZERO, shown).set(VISIBILITY, HIDDEN);
    }
    if (scroll.moves()) {
      shown = sheet.animate(scroll, shown).transform(Matrix.translation(shift.x(), shift.y()));
    }
    Rect window = text.window();
    return window == null ? shown : sheet.clip(window, shown);
  }

  /** The typed part of the present line, and all the lines above it. */
  private static List<Point> typedArea(Rect line) {
    List<Point> corners = line.corners();
    if (line.y() < 0) {
      return corners;
    }
    return List.of(
        Point.ZERO,
        new Point(FAR, 0),
        new Point(FAR, line.y()),
        corners.get(1),
        corners.get(2),
        corners.get(3),
        corners.get(0),
        new Point(0, line.y()));
  }

  private Element caret(double leaves) {
    Measures look = measures.member("caret");
    Track place = new Track("transform", onPixel(look));
    for (int i = 0; i < steps.size(); i++) {
      place.jump(timeOf(i), onPixel(steps.get(i).member("caret")));
    }
    Track shown = new Track(VISIBILITY, HIDDEN).jump(span.start(), SHOWN);
    for (int i = 1; i <= 2 * MOST_BLINKS && span.end() + i * BLINK_MILLIS < leaves; i++) {
      shown.jump(span.end() + i * BLINK_MILLIS, i % 2 == 0 ? SHOWN : HIDDEN);
    }
    Element bar =
        Element.rect(new Rect(0, 0, 1, look.number("height")))
            .fill(Color.rgb((int) look.number("rgb")));
    return sheet
        .animate(shown.jump(leaves, HIDDEN), sheet.animate(place, Point.ZERO, bar))
        .set(VISIBILITY, HIDDEN);
  }

  private static String onPixel(Measures point) {
    return Track.shift(new Point(Math.rint(point.number("x")), Math.rint(point.number("y"))));
  }

  private Rect backing() {
    double inset = TypedText.INSET;
    double zoom = text.toStage().magnification();
    double size = measures.number("fontSize") * zoom;
    Point start = text.toStage().apply(measures.member("baseline").point());
    double width =
        typing.fieldWidth > 0 ? typing.fieldWidth : measures.number("textWidth") * zoom + 4 * inset;
    double oneLine = typing.fieldHeight > 0 ? typing.fieldHeight : size + 3 * inset;
    double below = measures.number("laterLines") * zoom;
    double height = below > 0 ? Math.max(oneLine, size + 3 * inset + below) : oneLine;
    return new Rect(start.x() - inset, start.y() - size + inset, width, height);
  }
}
