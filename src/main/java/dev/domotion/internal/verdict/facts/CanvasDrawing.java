package dev.domotion.internal.verdict.facts;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a baseline keeps of the calls that drew a canvas.
 *
 * @param picture the id under which the SVG defines the canvas's pixels
 * @param calls a digest of the calls and of their images, without their numbers
 * @param shapes their numbers, in {@link #UNITS} of a device pixel
 * @param glyphs the places and extents of their texts, in the same unit
 * @param labels their texts
 */
public record CanvasDrawing(
    String picture, String calls, List<Integer> shapes, List<Integer> glyphs, List<String> labels) {

  static final int UNITS = 200;

  /** An edge that moves this far changes its pixels by less than the default threshold. */
  private static final int SHAPE_SLACK = 1;

  private static final int GLYPH_SLACK = UNITS / 4;

  /** Whether any browser draws the two alike. */
  public boolean sameAs(CanvasDrawing other) {
    return calls.equals(other.calls)
        && near(shapes, other.shapes, SHAPE_SLACK)
        && near(glyphs, other.glyphs, GLYPH_SLACK);
  }

  private static boolean near(List<Integer> one, List<Integer> other, int slack) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(i -> Math.abs((long) one.get(i) - other.get(i)) <= slack);
  }
}
