package dev.domotion.internal.draw.style.svg;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.capture.dom.SvgTree;
import dev.domotion.internal.draw.scene.Graphic;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Shadow;
import dev.domotion.internal.draw.scene.Shape;
import dev.domotion.internal.draw.scene.ShapingRun;
import dev.domotion.internal.draw.scene.TextRun;
import dev.domotion.internal.draw.scene.TextShadow;
import dev.domotion.internal.draw.style.Shadows;
import dev.domotion.internal.draw.style.text.Fonts;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A run of an inline SVG's text, as glyph outlines. */
final class SvgText {
  private static final Set<String> STROKE_SHAPE =
      Set.of("stroke-linejoin", "stroke-linecap", "stroke-miterlimit", "opacity");

  private static final Pattern WORD_START = Pattern.compile("(?<![\\p{L}\\p{N}'])\\p{L}");

  private final SvgTree run;
  private final Style style;
  private final ShapingRun text;
  private final double magnification;

  private SvgText(SvgTree run, DomNode host) {
    this.run = run;
    this.magnification = SvgVocabulary.number(run.get("magnification"), 1);
    this.style =
        Style.of(name -> name.equals("writing-mode") ? "horizontal-tb" : run.get(name))
            .zoomed(magnification);
    this.text =
        new ShapingRun(
            transformed(run.get("content")),
            Fonts.of(style, host),
            run.get("direction").equals("rtl"),
            0,
            null,
            ShapingRun.Ink.TEXT,
            null);
  }

  /**
   * The paint of a run.
   *
   * @param servers the gradients or patterns of its fill and stroke, in user space
   * @param area the bounds of the whole text that it is a part of
   */
  static Node run(SvgTree run, DomNode host, Map<String, Graphic> servers, Rect area) {
    return new SvgText(run, host).paint(servers, area);
  }

  private Node paint(Map<String, Graphic> servers, Rect area) {
    List<Node> layers = new ArrayList<>();
    for (Shadow shadow : Shadows.parse(style.get("text-shadow"))) {
      layers.add(
          0, placed(new TextShadow(shadow, Group.of(List.of(glyphs("fill", shadow.color(), ""))))));
    }
    Color fill = colorOf("fill");
    if (fill != null && style.get("text-decoration-line").contains("underline")) {
      layers.add(placed(underline(fill)));
    }
    boolean strokeFirst = run.get("paint-order").matches("(markers )?stroke.*");
    for (String ink : strokeFirst ? List.of("stroke", "fill") : List.of("fill", "stroke")) {
      String label = ink.equals("fill") ? text.text() : "";
      Graphic server = servers.get(ink);
      Color color = server == null ? colorOf(ink) : Color.WHITE;
      if (color != null) {
        double opacity = SvgVocabulary.number(run.get(ink + "-opacity"), 1);
        Node glyphs = placed(glyphs(ink, color.withAlpha(color.alpha() * opacity), label));
        layers.add(server == null ? glyphs : through(glyphs, server, area));
      }
    }
    Map<String, String> attributes = SvgVocabulary.allowed(run.attributes());
    attributes.keySet().retainAll(STROKE_SHAPE);
    attributes.remove("opacity", "1");
    return Graphic.of("g", attributes, Map.of(), Matrix.IDENTITY, layers);
  }

  private @Nullable Color colorOf(String ink) {
    String value = run.get(ink);
    if (value.isEmpty()) {
      return ink.equals("fill") ? Color.BLACK : null;
    }
    return SvgVocabulary.color(value);
  }

  private Node glyphs(String ink, Color color, String label) {
    double width = SvgVocabulary.number(run.get("stroke-width"), 1) * magnification;
    double size = text.font().size() + width + Math.abs(style.number("letter-spacing"));
    Rect bounds = new Rect(text.rightToLeft() ? -length() : 0, -size, length(), size).outset(size);
    return ink.equals("fill")
        ? new TextRun(text, Point.ZERO, true, color, null, label, bounds)
        : new TextRun(
            text,
            Point.ZERO,
            true,
            Color.TRANSPARENT,
            new TextRun.Stroke(color, width, false),
            label,
            bounds);
  }

  private double length() {
    return run.rect().width() * magnification;
  }

  /** A plain underline, a tenth of the font size thick and half as far from the baseline. */
  private Node underline(Color color) {
    double thickness = Math.max(1, text.font().size() / 10);
    Rect line =
        new Rect(text.rightToLeft() ? -length() : 0, Math.ceil(thickness / 2), length(), thickness);
    return Shape.filled(RoundRect.of(line).outline(), color);
  }

  private Node placed(Node glyphs) {
    Matrix matrix =
        Matrix.translation(run.rect().x(), run.rect().y())
            .times(Matrix.rotation(SvgVocabulary.number(run.get("turn"), 0)))
            .times(Matrix.scaling(1 / magnification, 1 / magnification));
    return Graphic.group(matrix, List.of(glyphs));
  }

  /** Each glyph has its own coordinates, so a gradient across all of them needs them as a mask. */
  private Node through(Node glyphs, Graphic server, Rect area) {
    Map<String, String> region =
        SvgUnits.attributesOf(area.outset(text.font().size() / magnification));
    Map<String, String> maskRegion = new LinkedHashMap<>(region);
    maskRegion.put("maskUnits", "userSpaceOnUse");
    Map<String, Graphic> references = new TreeMap<>();
    references.put("fill", server);
    references.put(
        "mask", Graphic.of("mask", maskRegion, Map.of(), Matrix.IDENTITY, List.of(glyphs)));
    return Graphic.of("rect", region, references, Matrix.IDENTITY, List.of());
  }

  private String transformed(String content) {
    return switch (run.get("text-transform")) {
      case "uppercase" -> content.toUpperCase(Locale.ROOT);
      case "lowercase" -> content.toLowerCase(Locale.ROOT);
      case "capitalize" ->
          WORD_START.matcher(content).replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
      default -> content;
    };
  }
}
