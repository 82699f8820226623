package dev.domotion.internal.draw.verify;

import dev.domotion.image.Image;
import dev.domotion.internal.draw.paint.Nudge;
import dev.domotion.internal.draw.paint.PaintedRun;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the runs of text that the screenshot has a little higher or lower than the drawing.
 *
 * <p>A page tells neither where a line box starts, which Chromium rounds, nor a font's ascent. On a
 * dense screen under Linux that ascent is a pixel more for a font that was first used just after an
 * SVG image was laid out.
 */
final class TextFit {
  /** The share of a run's error that may be left once it has moved. */
  private static final double LEFT_OVER = 0.6;

  private final Image screenshot;
  private final Image drawn;

  private TextFit(Image screenshot, Image drawn) {
    this.screenshot = screenshot;
    this.drawn = drawn;
  }

  /** A move of at most a CSS pixel for each run that has wrong pixels and is better for one. */
  static IdentityHashMap<ShapingRun, Nudge> of(
      List<PaintedRun> runs, BitSet wrong, Image screenshot, Image drawn, double scale) {
    TextFit fit = new TextFit(screenshot, drawn);
    int reach = (int) Math.ceil(scale);
    Rect room = new Rect(0, reach, screenshot.width(), screenshot.height() - 2 * reach);
    IdentityHashMap<ShapingRun, Nudge> nudges = new IdentityHashMap<>();
    for (PaintedRun run : runs) {
      Rect ink = run.ink().enclosing().intersect(room);
      int rows = !ink.isEmpty() && fit.touches(wrong, ink) ? fit.bestMove(ink, reach) : 0;
      if (rows != 0) {
        Rect area =
            Matrix.scaling(1 / scale, 1 / scale).apply(ink).outset(ink.height() / scale / 3);
        nudges.put(run.run(), new Nudge(new Point(0, rows), area.enclosing()));
      }
    }
    return nudges;
  }

  private boolean touches(BitSet wrong, Rect ink) {
    return IntStream.range((int) ink.y(), (int) ink.bottom())
        .map(y -> y * screenshot.width() + (int) ink.x())
        .anyMatch(start -> !wrong.get(start, start + (int) ink.width()).isEmpty());
  }

  private int bestMove(Rect ink, int reach) {
    double least = LEFT_OVER * error(ink, 0);
    int best = 0;
    for (int rows = -reach; rows <= reach; rows++) {
      long error = error(ink, rows);
      if (error < least) {
        least = error;
        best = rows;
      }
    }
    return best;
  }

  /** Squares, so that the many faint differences of anti-aliasing count for little. */
  private long error(Rect ink, int rows) {
    long sum = 0;
    for (int y = (int) ink.y(); y < ink.bottom(); y++) {
      for (int x = (int) ink.x(); x < ink.right(); x++) {
        long distance = Channel.distance(screenshot.pixel(x, y), drawn.pixel(x, y - rows));
        sum += distance * distance;
      }
    }
    return sum;
  }
}
