package dev.domotion.internal.draw.text;

import dev.domotion.internal.draw.scene.BlendMode;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.jspecify.annotations.Nullable;

/**
 * Reads the form that Skia writes for a glyph of a COLR font: fills, gradients, clips, masks and
 * blends. PDFBox's engine is of no use here, since it resolves those only while it makes pixels.
 */
final class ColorGlyphReader {
  private static final Outline EVERYWHERE =
      Outline.polygon(
          new Rect(-2, -2, 5, 5)
              .corners().stream().map(Matrix.scaling(Glyph.UNITS, Glyph.UNITS)::apply).toList());

  private final COSDictionary resources;
  private final Matrix base;
  private final int textColor;
  private final @Nullable Color tint;
  private final List<Glyph.Layer> layers = new ArrayList<>();
  private final Deque<State> saved = new ArrayDeque<>();
  private final Path2D.Double path = new Path2D.Double();
  private State state = new State();

  /** The part of PDF's graphics state that Skia uses for fills. */
  private static final class State {
    Matrix matrix = Matrix.IDENTITY;
    Color color = Color.BLACK;
    double alpha = 1;
    BlendMode mode = BlendMode.NORMAL;
    List<Glyph.Fill> clips = List.of();
    @Nullable COSDictionary pattern;
    @Nullable List<Glyph.Layer> mask;

    State copy() {
      State copy = new State();
      copy.matrix = matrix;
      copy.color = color;
      copy.alpha = alpha;
      copy.mode = mode;
      copy.clips = clips;
      copy.pattern = pattern;
      copy.mask = mask;
      return copy;
    }
  }

  /** With a {@code tint}, everything is read in that colour, as the shape of a mask. */
  private ColorGlyphReader(COSStream content, Matrix outer, int textColor, @Nullable Color tint) {
    this.resources = dictionary(content, "Resources");
    this.base = outer.times(matrix(PdfShadings.numbers(content, COSName.MATRIX)));
    this.textColor = textColor;
    this.tint = tint;
    state.matrix = base;
  }

  /** The layers of a form. What it paints in {@code textColor} is left to take the text's. */
  static List<Glyph.Layer> read(COSStream form, Matrix toGlyph, int textColor) throws IOException {
    List<Glyph.Layer> layers = new ColorGlyphReader(form, toGlyph, textColor, null).run(form);
    return isolated(layers);
  }

  private static List<Glyph.Layer> isolated(List<Glyph.Layer> layers) {
    boolean blends =
        layers.stream()
            .anyMatch(
                layer -> layer instanceof Glyph.Blended one && one.mode() != BlendMode.NORMAL);
    return blends ? List.of(new Glyph.Blended(BlendMode.NORMAL, 1, layers)) : layers;
  }

  private List<Glyph.Layer> nested(COSStream content, Matrix outer, @Nullable Color ink)
      throws IOException {
    return isolated(new ColorGlyphReader(content, outer, textColor, ink).run(content));
  }

  private List<Glyph.Layer> run(COSStream content) throws IOException {
    byte[] bytes;
    try (InputStream in = content.createInputStream()) {
      bytes = in.readAllBytes();
    }
    List<Double> numbers = new ArrayList<>();
    String name = "";
    for (Object token : new PDFStreamParser(bytes).parse()) {
      if (token instanceof COSNumber number) {
        numbers.add((double) number.floatValue());
      } else if (token instanceof COSName named) {
        name = named.getName();
      } else if (token instanceof Operator operator) {
        obey(operator.getName(), numbers, name);
        numbers.clear();
      }
    }
    return List.copyOf(layers);
  }

  private void obey(String operator, List<Double> n, String name) throws IOException {
    switch (operator) {
      case "q" -> saved.push(state.copy());
      case "Q" -> state = saved.pop();
      case "cm" -> state.matrix = state.matrix.times(matrix(n));
      case "m" -> path.moveTo(n.get(0), n.get(1));
      case "l" -> path.lineTo(n.get(0), n.get(1));
      case "c" -> path.curveTo(n.get(0), n.get(1), n.get(2), n.get(3), n.get(4), n.get(5));
      case "y" -> path.curveTo(n.get(0), n.get(1), n.get(2), n.get(3), n.get(2), n.get(3));
      case "re" -> {
        List<Point> corners = new Rect(n.get(0), n.get(1), n.get(2), n.get(3)).corners();
        path.moveTo(n.get(0), n.get(1));
        IntStream.of(1, 2, 3, 0).mapToObj(corners::get).forEach(to -> path.lineTo(to.x(), to.y()));
        path.closePath();
      }
      case "h" -> path.closePath();
      case "n" -> path.reset();
      case "W", "W*" -> clip(AwtPaths.outline(path, state.matrix), operator.endsWith("*"));
      case "f", "f*" -> {
        add(fill(AwtPaths.outline(path, state.matrix), operator.endsWith("*")));
        path.reset();
      }
      case "rg" -> {
        state.color = new Color(n.get(0), n.get(1), n.get(2), 1);
        state.pattern = null;
      }
      case "scn" -> state.pattern = dictionary(dictionary(resources, "Pattern"), name);
      case "gs" -> adopt(dictionary(dictionary(resources, "ExtGState"), name));
      case "Do" -> {
        if (dictionary(dictionary(resources, "XObject"), name) instanceof COSStream form
            && COSName.FORM.equals(form.getCOSName(COSName.SUBTYPE))) {
          add(faded(nested(form, state.matrix, tint)));
        }
      }
      default -> {}
    }
  }

  private void clip(Outline outline, boolean evenOdd) {
    state.clips =
        Stream.concat(state.clips.stream(), Stream.of(new Glyph.Fill(outline, evenOdd, null)))
            .toList();
  }

  private void adopt(COSDictionary parameters) throws IOException {
    state.alpha = parameters.getFloat(COSName.CA_NS, (float) state.alpha);
    String mode = parameters.getNameAsString(COSName.BM);
    if (mode != null) {
      state.mode = BlendMode.of(mode.replaceAll("\\B([A-Z])", "-$1").toLowerCase(Locale.ROOT));
    }
    if (parameters.containsKey(COSName.SMASK)) {
      state.mask = mask(dictionary(parameters, "SMask"));
    }
  }

  private @Nullable List<Glyph.Layer> mask(COSDictionary mask) throws IOException {
    COSStream form = mask.getCOSStream(COSName.G);
    if (form == null) {
      return null;
    }
    if (COSName.LUMINOSITY.equals(mask.getCOSName(COSName.S))) {
      return nested(form, state.matrix, null);
    }
    // The only transfer function that Skia writes turns a mask inside out.
    return mask.containsKey(COSName.TR)
        ? Stream.concat(
                Stream.of(new Glyph.Fill(EVERYWHERE, false, Color.WHITE)),
                nested(form, state.matrix, Color.BLACK).stream())
            .toList()
        : nested(form, state.matrix, Color.WHITE);
  }

  private List<Glyph.Layer> fill(Outline outline, boolean evenOdd) throws IOException {
    COSDictionary pattern = state.pattern;
    if (outline.segments().size() <= 2) {
      return List.of();
    }
    if (pattern instanceof COSStream tile) {
      // A gradient with alpha is one large tile, which holds an opaque gradient under a mask.
      return faded(List.of(new Glyph.Clipped(outline, evenOdd, nested(tile, base, tint))));
    }
    if (tint != null) {
      return List.of(new Glyph.Fill(outline, evenOdd, tint.withAlpha(state.alpha)));
    }
    if (pattern != null) {
      Matrix placement = base.times(matrix(PdfShadings.numbers(pattern, COSName.MATRIX)));
      return faded(
          List.of(PdfShadings.fill(outline, evenOdd, dictionary(pattern, "Shading"), placement)));
    }
    int rgb = state.color.toRgb();
    return rgb == textColor
        ? faded(List.of(new Glyph.Fill(outline, evenOdd, null)))
        : List.of(new Glyph.Fill(outline, evenOdd, Color.rgb(rgb).withAlpha(state.alpha)));
  }

  private List<Glyph.Layer> faded(List<Glyph.Layer> content) {
    return state.alpha < 1
        ? List.of(new Glyph.Blended(BlendMode.NORMAL, state.alpha, content))
        : content;
  }

  /** Adds layers under the clips, the mask and the blend mode that hold now. */
  private void add(List<Glyph.Layer> content) {
    if (content.isEmpty() || (state.mask != null && hides(state.mask, content))) {
      return;
    }
    List<Glyph.Layer> shown = content;
    for (Glyph.Fill clip : state.clips) {
      if (!leavesWhole(clip.outline(), content)) {
        shown = List.of(new Glyph.Clipped(clip.outline(), clip.evenOdd(), shown));
      }
    }
    if (state.mask != null) {
      shown = List.of(new Glyph.Masked(state.mask, shown));
    }
    if (state.mode != BlendMode.NORMAL) {
      shown = List.of(new Glyph.Blended(state.mode, 1, shown));
    }
    layers.addAll(shown);
  }

  /** Skia masks out all that a composite does not cover, and the two edges would leave a seam. */
  private static boolean hides(List<Glyph.Layer> mask, List<Glyph.Layer> content) {
    return !mask.isEmpty()
        && mask.get(mask.size() - 1) instanceof Glyph.Fill top
        && Color.BLACK.equals(top.color())
        && leavesWhole(top.outline(), content);
  }

  /** Every glyph is clipped to a box, which seldom cuts anything. */
  private static boolean leavesWhole(Outline clip, List<Glyph.Layer> content) {
    Rect box = clip.bounds();
    List<Point> corners =
        clip.segments().stream()
            .flatMap(
                segment ->
                    segment instanceof Outline.Line line ? Stream.of(line.to()) : Stream.empty())
            .toList();
    return clip.segments().size() <= 6
        && box.corners().stream()
            .allMatch(corner -> corners.stream().anyMatch(own -> own.minus(corner).length() < 1))
        && content.stream().allMatch(layer -> box.outset(1).contains(boundsOf(layer)));
  }

  private static Rect boundsOf(Glyph.Layer layer) {
    if (layer instanceof Glyph.Fill fill) {
      return fill.outline().bounds();
    }
    if (layer instanceof Glyph.Shaded shaded) {
      return shaded.outline().bounds();
    }
    return layer instanceof Glyph.Clipped clipped ? clipped.outline().bounds() : Rect.EVERYTHING;
  }

  private static COSDictionary dictionary(COSDictionary holder, String key) {
    return holder.getDictionaryObject(key) instanceof COSDictionary found
        ? found
        : new COSDictionary();
  }

  private static Matrix matrix(List<Double> m) {
    return m.isEmpty()
        ? Matrix.IDENTITY
        : new Matrix(m.get(0), m.get(1), m.get(2), m.get(3), m.get(4), m.get(5));
  }
}
