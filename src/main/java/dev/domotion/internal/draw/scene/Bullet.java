package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/**
 * A list marker that Chromium draws as a shape, sized by its font's ascent.
 *
 * @param probe a run in the marker's font
 * @param box the marker's text box
 */
public record Bullet(Kind kind, ShapingRun probe, Rect box, Color color) implements TextPaint {
  /** The shapes. */
  public enum Kind {
    DISC,
    CIRCLE,
    SQUARE,
    POINTING_RIGHT,
    POINTING_LEFT,
    POINTING_DOWN
  }

  @Override
  public Rect bounds() {
    return box.outset(2);
  }

  @Override
  public List<ShapingRun> runs() {
    return List.of(probe);
  }
}
