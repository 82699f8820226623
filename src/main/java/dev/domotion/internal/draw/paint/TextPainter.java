package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Bullet;
import dev.domotion.internal.draw.scene.Decoration;
import dev.domotion.internal.draw.scene.Font;
import dev.domotion.internal.draw.scene.LineFill;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Shadow;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.draw.scene.TextPaint;
import dev.domotion.internal.draw.scene.TextRun;
import dev.domotion.internal.draw.scene.TextShadow;
import dev.domotion.internal.draw.text.Glyph;
import dev.domotion.internal.draw.text.ShapedRun;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Paints text: each glyph is defined once and used wherever it appears, at any size. */
final class TextPainter {
  private static final int MAX_SHADOW_LAYERS = 6;

  private final Function<ShapingRun, ShapedRun> shapes;
  private final IdentityHashMap<Glyph, String> ids = new IdentityHashMap<>();
  private final List<Rect> areas = new ArrayList<>();
  private final Map<String, DrawnFonts> fonts = new TreeMap<>();

  private final Map<String, Set<String>> printed = new HashMap<>();

  private final List<PaintedRun> runs = new ArrayList<>();
  private final Function<ShapingRun, @Nullable Nudge> nudges;

  TextPainter(
      Function<ShapingRun, ShapedRun> shapes, Function<ShapingRun, @Nullable Nudge> nudges) {
    this.nudges = nudges;
    this.shapes = shapes;
  }

  /** Where glyphs were drawn, in pixels of the screenshot. */
  List<Rect> areas() {
    return areas;
  }

  List<PaintedRun> runs() {
    return runs;
  }

  /** The fonts that drew text, by the {@code font-family} that asked for them. */
  Map<String, DrawnFonts> fonts() {
    return fonts;
  }

  void paint(TextPaint paint, Canvas canvas) {
    if (paint instanceof TextRun run) {
      paintRun(run, 0, 1, nudged(run.run(), canvas));
    } else if (paint instanceof Decoration line) {
      // A line lies on whole CSS pixels, so it follows only a move by one.
      Nudge nudge = nudges.apply(line.text());
      boolean follows =
          nudge != null && nudge.offset().length() >= 0.75 * canvas.toDevice().magnification();
      DecorationPainter.paint(
          line,
          shapes.apply(line.probe()),
          shapes.apply(line.text()),
          follows ? nudged(line.text(), canvas) : canvas);
    } else if (paint instanceof Bullet bullet) {
      BulletPainter.paint(bullet, shapes.apply(bullet.probe()).ascent(), canvas);
    } else if (paint instanceof LineFill fill) {
      LineFillPainter.paint(fill, shapes, canvas);
    } else if (paint instanceof TextShadow shadow) {
      paintShadow(shadow, canvas);
    }
  }

  private Canvas nudged(ShapingRun run, Canvas canvas) {
    Nudge nudge = nudges.apply(run);
    return nudge == null ? canvas : nudge.on(canvas);
  }

  /**
   * Chromium blurs each glyph and line alone, and shadows that lie on one another are lighter than
   * the shadow of all. Glyphs too far apart for that share a layer.
   */
  private void paintShadow(TextShadow text, Canvas canvas) {
    Shadow shadow = text.shadow();
    Matrix shift = Matrix.translation(shadow.offset().x(), shadow.offset().y());
    Element group = Element.of("g").transform(shift);
    Canvas inside = canvas.transformed(shift).showing(Rect.EVERYTHING).inside(group);
    for (Node node : text.content().children()) {
      if (shadow.blur() == 0) {
        inside.draw(node);
        continue;
      }
      String blur = Blurs.filter(canvas, shadow.blur() / 2, text.content().bounds());
      if (node instanceof TextRun run) {
        int layers =
            (int) Math.min(MAX_SHADOW_LAYERS, 2 + 2 * shadow.blur() / run.run().font().size());
        for (int layer = 0; layer < layers; layer++) {
          Element blurred = Element.of("g").set("filter", blur);
          paintRun(run, layer, layers, nudged(run.run(), inside.inside(blurred)));
          if (!blurred.children().isEmpty()) {
            group.add(blurred);
          }
        }
      } else {
        inside.group(Element.of("g").set("filter", blur), node);
      }
    }
    if (!group.children().isEmpty()) {
      canvas.add(group);
    }
  }

  /** Paints every so many glyphs of a run, from one of them on. */
  private void paintRun(TextRun text, int first, int step, Canvas canvas) {
    ShapedRun shaped = shapes.apply(text.run());
    TextRun.Stroke stroke = text.stroke();
    (first == 0 ? shaped.rules() : List.<Rect>of())
        .forEach(
            rule ->
                canvas.add(
                    Element.rect(rule.translate(text.anchor().x(), text.anchor().y()))
                        .fill(text.fill())));
    if (shaped.glyphs().size() <= first || (!text.fill().isVisible() && stroke == null)) {
      return;
    }
    Font font = text.run().font();
    double scale = font.size() / Glyph.UNITS;
    Point anchor = text.anchor().minus(new Point(0, text.onBaseline() ? shaped.ascent() : 0));
    DrawnFonts used = fonts.computeIfAbsent(font.family(), family -> DrawnFonts.none(font));
    Set<String> seen = printed.computeIfAbsent(font.key(), key -> new HashSet<>());
    List<String> characters = DrawnFonts.characters(text.run(), shaped.glyphs().size());
    Point start = null;
    Element group = Element.of("g");
    if (!text.label().isEmpty()) {
      group.set("aria-label", text.label());
    }
    for (int i = first; i < shaped.glyphs().size(); i += step) {
      ShapedRun.Placed placed = shaped.glyphs().get(i);
      Point origin = onGrid(anchor.plus(placed.origin()), placed, canvas.toDevice());
      start = start == null ? origin : start;
      String id =
          ids.computeIfAbsent(placed.glyph(), glyph -> GlyphPainter.define(glyph, canvas.defs()));
      Element use = Element.of("use").set("href", "#" + id);
      String character = characters.get(i);
      if (seen.add(character + id)) {
        used.glyphs().add(DrawnFonts.print(font, character, placed.advance(), id));
      }
      setOffset(use, "x", (origin.x() - start.x()) / scale);
      setOffset(use, "y", (origin.y() - start.y()) / scale);
      if (!text.fill().isOpaque() && placed.glyph().isColored()) {
        use.set("opacity", text.fill().alpha()).set("fill-opacity", 1);
      }
      group.add(use);
    }
    Objects.requireNonNull(start);
    group.transform(new Matrix(scale, 0, 0, scale, start.x(), start.y()));
    if (!text.fill().equals(Color.BLACK) || text.onBaseline()) {
      group.fill(text.fill());
    }
    if (stroke != null) {
      group.stroke(stroke.color(), stroke.width() / scale);
      if (stroke.under()) {
        group.set("paint-order", "stroke");
      }
    }
    canvas.add(group);
    areas.add(canvas.toDevice().apply(text.bounds().intersect(canvas.visible())));
    used.names().addAll(shaped.fontNames());
    if (!text.label().isEmpty() && !font.vertical() && canvas.toDevice().isUpright()) {
      Rect body = bodyOf(shaped, font.size()).translate(anchor.x(), anchor.y());
      runs.add(
          new PaintedRun(text.run(), canvas.toDevice().apply(body.intersect(canvas.visible()))));
    }
  }

  /** From the top of the capitals to the baseline, clear of other lines and of underlines. */
  private static Rect bodyOf(ShapedRun shaped, double size) {
    return shaped.glyphs().stream()
        .map(
            glyph ->
                new Rect(
                    glyph.origin().x(),
                    glyph.origin().y() - 0.8 * size,
                    glyph.advance(),
                    0.8 * size))
        .reduce(Rect.EMPTY, Rect::union);
  }

  private static void setOffset(Element use, String axis, double units) {
    if (Math.rint(units) != 0) {
      use.set(axis, Math.rint(units));
    }
  }

  // Skia puts an upright glyph on a whole device pixel across its line and on a quarter along it.
  private static Point onGrid(Point origin, ShapedRun.Placed placed, Matrix toDevice) {
    boolean sideways = placed.sideways();
    boolean quarterTurn = Math.abs(toDevice.a()) < 1e-9 && Math.abs(toDevice.d()) < 1e-9;
    if (!toDevice.isUpright() && !quarterTurn) {
      return origin;
    }
    Point device = toDevice.apply(origin);
    double stepsX = sideways == quarterTurn ? 4 : 1;
    double stepsY = sideways == quarterTurn ? 1 : 4;
    double x = Math.floor(device.x() * stepsX + 0.5) / stepsX;
    double y = Math.floor(device.y() * stepsY + 0.5) / stepsY;
    // The layers of a colour glyph are painted without that quarter.
    boolean layered =
        placed.glyph().isColored() && !(placed.glyph().layers().get(0) instanceof Glyph.Bitmap);
    return toDevice
        .inverse()
        .apply(layered ? new Point(Math.floor(x), Math.floor(y)) : new Point(x, y));
  }
}
