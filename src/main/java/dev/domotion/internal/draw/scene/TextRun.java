package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run's glyphs.
 *
 * @param anchor where the run starts: the top left of its box, or the top right when it runs from
 *     right to left
 * @param onBaseline whether the anchor is on the baseline instead of the top
 * @param label the text for screen readers and diffs; empty for a copy such as a shadow
 */
public record TextRun(
    ShapingRun run,
    Point anchor,
    boolean onBaseline,
    Color fill,
    @Nullable Stroke stroke,
    String label,
    Rect bounds)
    implements TextPaint {

  /** A line around each glyph, painted over the fill unless it is {@code under} it. */
  public record Stroke(Color color, double width, boolean under) {}

  @Override
  public List<ShapingRun> runs() {
    return List.of(run);
  }
}
