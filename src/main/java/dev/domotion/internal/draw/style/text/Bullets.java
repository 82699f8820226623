package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Bullet;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.ShapingRun;
import org.jspecify.annotations.Nullable;

/** Recognises the list markers that Chromium draws as shapes instead of glyphs. */
final class Bullets {
  private Bullets() {}

  /** The shape for a piece, or null when it is ordinary text. */
  static @Nullable Node of(TextPiece piece) {
    DomNode marker = piece.node().parent();
    Style style = piece.style();
    if (marker == null || !marker.is("::marker") || !style.is("content", "normal")) {
      return null;
    }
    Bullet.Kind kind =
        switch (style.get("list-style-type")) {
          case "disc" -> Bullet.Kind.DISC;
          case "circle" -> Bullet.Kind.CIRCLE;
          case "square" -> Bullet.Kind.SQUARE;
          case "disclosure-open" -> Bullet.Kind.POINTING_DOWN;
          case "disclosure-closed" ->
              style.is("direction", "rtl") ? Bullet.Kind.POINTING_LEFT : Bullet.Kind.POINTING_RIGHT;
          default -> null;
        };
    if (kind == null) {
      return null;
    }
    ShapingRun probe = ShapingRun.of("\u00a0", Fonts.of(style, piece.node()));
    return piece.text().isBlank()
        ? Group.EMPTY
        : new Bullet(kind, probe, piece.box().translate(0, piece.drop()), style.color("color"));
  }
}
