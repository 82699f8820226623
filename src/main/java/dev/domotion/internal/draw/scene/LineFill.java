package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The colour of a selection, which fills its line from top to bottom. Chromium reports no line
 * boxes, so their height follows from what is on the line, once that has been shaped.
 *
 * @param box what is selected, grown to the height of the line's images and inline blocks
 * @param space a space that is filled after the box where the line's end is selected too
 * @param rightToLeft whether that end is at the left
 */
public record LineFill(
    Rect box,
    List<Strut> struts,
    @Nullable ShapingRun space,
    boolean rightToLeft,
    Color color,
    Rect bounds)
    implements TextPaint {

  /**
   * An inline box that gives the line height (CSS 2.1, section 10.8.1).
   *
   * @param probe a run in its font and with its {@code line-height}
   * @param text a run on the same baseline
   * @param top where the box of that run begins
   */
  public record Strut(ShapingRun probe, ShapingRun text, double top) {}

  @Override
  public List<ShapingRun> runs() {
    return Stream.concat(
            struts.stream().flatMap(strut -> Stream.of(strut.probe(), strut.text())),
            Stream.ofNullable(space))
        .toList();
  }
}
