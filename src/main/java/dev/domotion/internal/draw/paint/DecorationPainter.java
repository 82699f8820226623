package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Decoration;
import dev.domotion.internal.draw.text.ShapedRun;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Paints underlines, overlines and lines through text, with Chromium's measures. */
final class DecorationPainter {
  private static final double MAX_INK_GAP = 13;

  private final Decoration decoration;
  private final Rect line;
  private final double unsnapped;
  private final double thickness;

  /** A painter for a line on whole pixels, which was snapped from {@code fraction} further down. */
  private DecorationPainter(Decoration decoration, Rect line, double fraction) {
    this.decoration = decoration;
    this.line = line;
    this.unsnapped = line.y() + fraction;
    this.thickness = decoration.thickness() > 0 ? decoration.thickness() : line.height();
  }

  static void paint(Decoration decoration, ShapedRun probe, ShapedRun text, Canvas canvas) {
    Rect box = decoration.box();
    if (probe.rules().isEmpty() || box.isEmpty() || !decoration.color().isVisible()) {
      return;
    }
    Rect rule = probe.rules().get(0);
    Rect extent = decoration.extent();
    if (decoration.text().font().vertical()) {
      Rect line =
          Matrix.SWAP_AXES.apply(
              new Rect(round(box.x()) + rule.x(), extent.y(), rule.width(), extent.height()));
      DecorationPainter painter = new DecorationPainter(decoration, line, 0);
      canvas.add(painter.draw(List.of(painter.band()), canvas).transform(Matrix.SWAP_AXES));
      return;
    }
    Point anchor = new Point(decoration.text().anchoredRight() ? box.right() : box.x(), box.y());
    Double probeTop = decoration.probeTop();
    double top = probeTop == null ? extent.y() + text.ascent() - probe.ascent() : probeTop;
    boolean through =
        decoration.line() == Decoration.Line.LINE_THROUGH && decoration.thickness() > 0;
    double y = top + (through ? 2 * probe.ascent() / 3 - decoration.thickness() / 2 : rule.y());
    Rect line = new Rect(extent.x(), round(y), extent.width(), rule.height());
    if (decoration.text().cut() != null) {
      line = line.intersect(InkGaps.extent(text, anchor));
    }
    DecorationPainter painter = new DecorationPainter(decoration, line, y - round(y));
    List<Rect> shown = List.of(painter.band());
    if (decoration.skipsInk()) {
      double margin = Math.min(painter.thickness, MAX_INK_GAP);
      List<Rect> gaps = InkGaps.in(painter.band(), text, anchor, decoration.text().font().size());
      Matrix toDevice = canvas.toDevice();
      shown =
          InkGaps.without(
              painter.band(),
              gaps.stream()
                  .map(gap -> gap.outset(margin))
                  .map(
                      gap ->
                          toDevice.isUpright()
                              ? toDevice.inverse().apply(toDevice.apply(gap).snap())
                              : gap)
                  .toList());
    }
    if (!shown.isEmpty() && !line.isEmpty()) {
      canvas.add(painter.draw(shown, canvas));
    }
  }

  private static double round(double length) {
    return Math.floor(length + 0.5);
  }

  /** The box that the line's ink fills. */
  private Rect band() {
    Rect ink = new Rect(line.x(), unsnapped, line.width(), thickness);
    return switch (decoration.pattern()) {
      case DOUBLE -> ink.union(ink.translate(0, secondLineOffset()));
      case WAVY -> {
        // A cubic with both controls at its middle peaks at 0.289 of their distance.
        double reach = 0.289 * waveHeight() + thickness / 2;
        yield Rect.between(
            line.x(),
            waveOrigin() + Math.floor(0.5 - reach),
            line.right(),
            waveOrigin() + Math.ceil(0.5 + reach));
      }
      default -> ink;
    };
  }

  private Element draw(List<Rect> shown, Canvas canvas) {
    Color color = decoration.color();
    if (decoration.pattern() == Decoration.Pattern.SOLID
        || decoration.pattern() == Decoration.Pattern.DOUBLE) {
      List<Rect> bars = new ArrayList<>();
      for (Rect part : shown) {
        Rect bar = new Rect(part.x(), line.y(), part.width(), line.height());
        bars.add(bar);
        if (decoration.pattern() == Decoration.Pattern.DOUBLE) {
          bars.add(bar.translate(0, secondLineOffset()));
        }
      }
      return rectangles(bars).fill(color);
    }
    boolean wavy = decoration.pattern() == Decoration.Pattern.WAVY;
    Element stroke = wavy ? wave(canvas.toDevice()) : dashes();
    List<Rect> windows =
        shown.stream()
            .map(
                part ->
                    Rect.between(
                        wavy ? part.x() : Math.floor(part.x()),
                        part.y() - 1,
                        part.right(),
                        part.bottom() + 1))
            .toList();
    return stroke.set("fill", "none").set("clip-path", ClipPaths.of(canvas, rectangles(windows)));
  }

  private static Element rectangles(List<Rect> rects) {
    return rects.size() == 1
        ? Element.rect(rects.get(0))
        : Element.path(
            rects.stream()
                .map(rect -> Outline.polygon(rect.corners()))
                .reduce(Outline::and)
                .orElseThrow());
  }

  private double secondLineOffset() {
    return switch (decoration.line()) {
      case UNDERLINE -> round(unsnapped + thickness + 1) - line.y();
      case OVERLINE -> round(unsnapped - thickness - 1) - line.y();
      case LINE_THROUGH -> Math.floor(thickness + 1);
    };
  }

  private double waveHeight() {
    return 0.5 + Math.round(3 * thickness + 0.5);
  }

  private double waveOrigin() {
    double offset =
        switch (decoration.line()) {
          case UNDERLINE -> thickness + 1;
          case OVERLINE -> -thickness - 1;
          case LINE_THROUGH -> 0;
        };
    return unsnapped + offset;
  }

  private Element wave(Matrix toDevice) {
    double length = 1 + 2.0 * Math.round(2 * thickness + 0.5);
    // The wave is a tile that lands on device pixels, with its axis half a CSS pixel down.
    Point start = new Point(line.x(), waveOrigin());
    Point device = toDevice.apply(start);
    if (toDevice.isUpright()) {
      start = toDevice.inverse().apply(new Point(round(device.x()), round(device.y())));
    }
    double y = start.y() + 0.5;
    Outline.Builder path = Outline.builder().moveTo(start.x() - length, y);
    for (double x = start.x() - length; x < line.right() + length; x += length) {
      path.cubicTo(
          x + length / 2, y + waveHeight(), x + length / 2, y - waveHeight(), x + length, y);
    }
    return Element.path(path.build()).stroke(decoration.color(), thickness);
  }

  private Element dashes() {
    double width = Math.round(thickness);
    double from = Math.floor(line.x());
    double length = Math.floor(line.right()) - from;
    double y = Math.floor(unsnapped + Math.max(thickness / 2, 0.5)) + (width % 2 == 1 ? 0.5 : 0);
    boolean dotted = decoration.pattern() == Decoration.Pattern.DOTTED;
    boolean round = dotted && width > Dashes.WIDEST_SQUARE_DOT;
    double dash = Dashes.dash(width, dotted);
    double gap = Dashes.idealGap(width, dotted);
    if (round || !dotted) {
      // A line too short for two dashes and a gap still gets two dashes.
      gap =
          length < 2 * dash + gap
              ? Math.max(0, length - 2 * dash)
              : Dashes.evenGap(length, dash, gap, false);
    }
    double inset = round ? width / 2 : 0;
    Outline axis =
        Outline.builder()
            .moveTo(from + inset, y)
            .lineTo(from + length - inset + (round ? 0.01 : 0), y)
            .build();
    Element path = Element.path(axis).stroke(decoration.color(), width);
    return round
        ? path.set("stroke-linecap", "round").set("stroke-dasharray", Numbers.list(0, gap + dash))
        : path.set("stroke-dasharray", Numbers.list(dash, gap));
  }
}
