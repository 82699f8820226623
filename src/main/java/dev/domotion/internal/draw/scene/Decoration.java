package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An underline, overline or line-through.
 *
 * @param probe a blank run with this decoration, solid, which shows where the font puts it
 * @param probeTop the top of the inline box that sets the line's height; null to follow the text's
 *     baseline
 * @param text the decorated run
 * @param box the decorated run's box, where its glyphs are painted
 * @param extent the box along which the line runs, and from which an underline is measured
 * @param thickness the thickness before rounding; zero when the font decides
 */
public record Decoration(
    Line line,
    Pattern pattern,
    Color color,
    double thickness,
    boolean skipsInk,
    ShapingRun probe,
    @Nullable Double probeTop,
    ShapingRun text,
    Rect box,
    Rect extent,
    Rect bounds)
    implements TextPaint {

  /** Where the line lies. */
  public enum Line {
    UNDERLINE,
    OVERLINE,
    LINE_THROUGH
  }

  /** How the line looks. */
  public enum Pattern {
    SOLID,
    DOUBLE,
    DOTTED,
    DASHED,
    WAVY
  }

  /** This line along another box. */
  public Decoration along(Rect part) {
    return new Decoration(
        line, pattern, color, thickness, skipsInk, probe, probeTop, text, box, part, bounds);
  }

  @Override
  public List<ShapingRun> runs() {
    return List.of(probe, text);
  }
}
