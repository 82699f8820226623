package dev.domotion.animate;

import dev.domotion.internal.animate.timeline.Artwork;
import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.TextField;
import dev.domotion.internal.capture.dom.Resource;
import dev.domotion.internal.capture.dom.WebFont;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.draw.scene.Font;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.DataUrls;
import dev.domotion.internal.support.svg.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The whole text of a {@link TypingOverlay}, laid out and drawn.
 *
 * @param toStage from the coordinates of the artwork to those of the stage
 * @param filled the field whose own text it replaces
 * @param window what shows of the artwork, if the field cuts it off
 */
record TypedText(Artwork art, Matrix toStage, @Nullable TextField filled, @Nullable Rect window) {
  /** The room between the side of the overlay's own box and the text. */
  static final double INSET = 2;

  private static final double DEFAULT_SIZE = 14;

  /** Room on the artwork's page for ink that reaches out of the text's box. */
  private static final double MARGIN = 32;

  static TypedText of(Sheet sheet, Still still, TypingOverlay typing, Consumer<String> warnings) {
    Point point = typing.place.point();
    Point inCapture = still.toStage().inverse().apply(point);
    TextField field = fieldOf(still.shot(), typing.place.selector(), inCapture, warnings);
    if (field != null
        && (typing.place.selector() != null || (field.isEmpty() && field.startsNear(inCapture)))) {
      return filling(sheet, still, typing, field);
    }
    double zoom = field == null ? 1 : still.zoom();
    double size = field == null ? DEFAULT_SIZE : field.font().size() * zoom;
    Map<String, String> css = new HashMap<>();
    css.put("font-size", size / zoom + "px");
    css.put(
        "line-height",
        Math.ceil(1.4 * Objects.requireNonNullElse(typing.fontSize, size) / zoom) + "px");
    if (typing.fieldWidth > 2 * INSET) {
      css.put("width", (typing.fieldWidth - 2 * INSET) / zoom + "px");
    }
    Artwork art = draw(sheet, still, typing, field, css, new Rect(MARGIN, MARGIN, 0, 0));
    Point baseline = art.measures().member("baseline").point();
    Matrix toStage =
        Matrix.translation(point.x(), point.y())
            .times(Matrix.scaling(zoom, zoom))
            .times(Matrix.translation(-baseline.x(), -baseline.y()));
    return new TypedText(art, toStage, null, null);
  }

  private static @Nullable TextField fieldOf(
      Shot shot, @Nullable String selector, Point point, Consumer<String> warnings) {
    if (selector != null) {
      return TextField.matching(shot, selector);
    }
    if (shot.readOrStandIn().isPresent()) {
      warnings.accept(
          "The page changed before its elements were read, so typing cannot take a field's font. Call Frame.of(svg) right after the capture.");
    }
    return shot.readOrStandIn().isPresent() || shot.pixelsOnly()
        ? null
        : TextField.at(shot, point).orElse(null);
  }

  private static TypedText filling(
      Sheet sheet, Still still, TypingOverlay typing, TextField field) {
    // Moved by whole pixels only, the text is rounded to them as in the page.
    Rect place = field.room();
    Point by = new Point(Math.floor(place.x()) - MARGIN, Math.floor(place.y()) - MARGIN);
    Rect room = place.translate(-by.x(), -by.y());
    Artwork art =
        draw(
            sheet,
            still,
            typing,
            field,
            field.layout(),
            field.scrolls() ? room : new Rect(room.x(), room.y(), 0, 0));
    double ink = field.element().is("input") ? MARGIN : 0;
    Rect window = room.snap().inset(new Insets(-ink, 0, -ink, 0));
    return new TypedText(
        art,
        still.toStage().times(Matrix.translation(by.x(), by.y())),
        field,
        field.scrolls() ? window : null);
  }

  /**
   * Draws the text from the corner of {@code room}, in which it scrolls unless that has no height.
   */
  private static Artwork draw(
      Sheet sheet,
      Still still,
      TypingOverlay typing,
      @Nullable TextField field,
      Map<String, String> layout,
      Rect room) {
    Map<String, String> css = new LinkedHashMap<>(layout);
    css.put("left", room.x() + "px");
    css.put("top", room.y() + "px");
    Map<String, Object> content =
        new HashMap<>(Map.of("faces", List.of(), "language", "", "color", ""));
    if (field != null) {
      Font font = field.font();
      css.putAll(font.declarations());
      content.put("faces", faces(font));
      content.put("language", font.language());
      content.put("color", field.editor().style().get("-webkit-text-fill-color"));
    }
    if (typing.fontSize != null) {
      css.put("font-size", typing.fontSize / (field == null ? 1 : still.zoom()) + "px");
    }
    if (typing.color != null) {
      content.put("color", typing.color);
    }
    Point underText =
        typing
            .place
            .point()
            .minus(new Point(0, Objects.requireNonNullElse(typing.fontSize, DEFAULT_SIZE) / 3));
    content.put(
        "behind",
        Objects.requireNonNullElseGet(
            typing.fieldColor, () -> Numbers.hex(still.colorAt(underText))));
    content.put(
        "text",
        field != null && field.element().is("input")
            ? typing.text.replaceAll("\\R", " ")
            : typing.text);
    content.put("secret", field != null && field.isPassword());
    content.put("css", css);
    content.put("room", room.height());
    return Artwork.draw(sheet, still.shot().host(), TypedText.class, "typing", content);
  }

  private static List<Map<String, Object>> faces(Font font) {
    List<Map<String, Object>> faces = new ArrayList<>();
    font.webFamilies()
        .forEach(
            (alias, family) -> {
              for (WebFont face : family) {
                Resource file = face.file();
                String source =
                    file == null
                        ? face.localSource()
                        : "url(" + DataUrls.encode("font/otf", file.bytes()) + ")";
                faces.add(
                    Map.of("family", alias, "source", source, "descriptors", face.descriptors()));
              }
            });
    return faces;
  }
}
