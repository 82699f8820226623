package dev.domotion.internal.draw.text;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.codec.PngEncoder;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.ImageKind;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.font.PDVectorFont;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Walks the PDF of a {@link GlyphSheet}. TrueType fonts arrive as subsets; variable, CFF and
 * emboldened fonts as Type 3 paths; colour emoji as Type 3 images or forms.
 */
final class SheetReader extends PDFGraphicsStreamEngine {
  private static final double PIXELS_PER_POINT = 96.0 / 72;

  private final List<Row> rows;
  private final Matrix pageToPixels;
  private final Map<GlyphKey, Glyph> known = new HashMap<>();
  private final Path2D.Double path = new Path2D.Double();
  private @Nullable Type3Glyph open;

  /** One row of the sheet, which collects what the PDF draws in its colour. */
  static final class Row {
    private final Point anchor;
    private final double ascent;
    private final Rect line;
    private final double fontSize;
    private final List<ShapedRun.Placed> glyphs = new ArrayList<>();
    private final Set<String> fontNames = new TreeSet<>();
    private final List<Rect> rules = new ArrayList<>();

    Row(Point anchor, double ascent, Rect line, double fontSize) {
      this.line = line;
      this.anchor = anchor;
      this.ascent = ascent;
      this.fontSize = fontSize;
    }
  }

  private record GlyphKey(PDFont font, int code, String shape) {}

  /** The Type 3 glyph whose drawing operators are being read. */
  private record Type3Glyph(Matrix pixelsToGlyph, int textColor, List<Glyph.Layer> layers) {}

  private SheetReader(PDPage page, List<Row> rows) {
    super(page);
    this.rows = rows;
    double height = page.getMediaBox().getHeight() * PIXELS_PER_POINT;
    pageToPixels = new Matrix(PIXELS_PER_POINT, 0, 0, -PIXELS_PER_POINT, 0, height);
  }

  static List<ShapedRun> read(byte[] pdf, List<Row> rows) {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PdfFonts.keepOutlines(document.getDocument());
      PDPage page = document.getPage(0);
      new SheetReader(page, rows).processPage(page);
    } catch (IOException e) {
      throw new DomotionException(
          "Chromium's print of the page's text cannot be read. Please report it, with the page.",
          e);
    }
    return rows.stream()
        .map(
            row ->
                new ShapedRun(
                    List.copyOf(row.glyphs),
                    row.ascent,
                    row.line,
                    List.copyOf(row.rules),
                    row.fontNames))
        .toList();
  }

  @Override
  protected void showGlyph(
      org.apache.pdfbox.util.Matrix rendering, PDFont font, int code, Vector advance)
      throws IOException {
    Row row = currentRow();
    if (row == null || row.fontSize <= 0) {
      return;
    }
    Matrix emToPixels = pageToPixels.times(matrix(rendering));
    Point origin = new Point(emToPixels.e(), emToPixels.f());
    double units = Glyph.UNITS / row.fontSize;
    Matrix pixelsToGlyph =
        Matrix.scaling(units, units).times(Matrix.translation(-origin.x(), -origin.y()));
    Matrix emToGlyph = pixelsToGlyph.times(emToPixels);
    String shape =
        Math.round(emToGlyph.a())
            + " "
            + Math.round(emToGlyph.b())
            + " "
            + Math.round(emToGlyph.c())
            + " "
            + Math.round(emToGlyph.d());
    GlyphKey key = new GlyphKey(font, code, shape);
    Glyph glyph = known.get(key);
    if (glyph == null) {
      List<Glyph.Layer> layers = new ArrayList<>();
      if (font instanceof PDType3Font type3) {
        open = new Type3Glyph(pixelsToGlyph, fillColor(), layers);
        showType3Glyph(rendering, type3, code, advance);
        open = null;
      } else if (font instanceof PDVectorFont vector) {
        Matrix thousandths = AwtPaths.rounded(emToGlyph).times(Matrix.scaling(0.001, 0.001));
        addFill(layers, AwtPaths.outline(vector.getNormalizedPath(code), thousandths), false, null);
      }
      glyph = new Glyph(List.copyOf(layers));
      known.put(key, glyph);
    }
    if (!glyph.layers().isEmpty()) {
      row.glyphs.add(
          new ShapedRun.Placed(
              glyph,
              tidy(origin.minus(row.anchor)),
              advance.getX() * emToPixels.a(),
              Math.abs(emToPixels.b()) > Math.abs(emToPixels.a())));
      row.fontNames.add(nameOf(font));
    }
  }

  @Override
  public void fillPath(int windingRule) {
    Type3Glyph glyph = open;
    Row row = currentRow();
    if (glyph != null) {
      Outline outline = AwtPaths.outline(path, glyph.pixelsToGlyph().times(pageToPixels));
      double alpha = getGraphicsState().getNonStrokeAlphaConstant();
      Color own = fillColor() == glyph.textColor() ? null : Color.rgb(fillColor()).withAlpha(alpha);
      addFill(glyph.layers(), outline, windingRule == Path2D.WIND_EVEN_ODD, own);
    } else if (row != null) {
      Rect box = AwtPaths.outline(path, pageToPixels).bounds();
      row.rules.add(
          Rect.around(
              box.corners().stream().map(corner -> tidy(corner.minus(row.anchor))).toList()));
    }
    path.reset();
  }

  @Override
  public void showTransparencyGroup(PDTransparencyGroup form) throws IOException {
    Type3Glyph glyph = open;
    if (glyph == null) {
      super.showTransparencyGroup(form);
      return;
    }
    glyph
        .layers()
        .addAll(ColorGlyphReader.read(form.getCOSObject(), toGlyph(glyph), glyph.textColor()));
  }

  private Matrix toGlyph(Type3Glyph glyph) {
    return glyph
        .pixelsToGlyph()
        .times(pageToPixels)
        .times(matrix(getGraphicsState().getCurrentTransformationMatrix()));
  }

  @Override
  public void drawImage(PDImage image) throws IOException {
    Type3Glyph glyph = open;
    if (glyph != null) {
      byte[] png = PngEncoder.encode(PdfPixels.read(image));
      // An image's unit square has its first row at the top, where y is 1.
      Matrix placement = toGlyph(glyph).times(new Matrix(1, 0, 0, -1, 0, 1));
      String url = ImageKind.PNG.dataUrl(png);
      glyph.layers().add(new Glyph.Bitmap(url, AwtPaths.rounded(placement)));
    }
  }

  private static void addFill(
      List<Glyph.Layer> layers, Outline outline, boolean evenOdd, @Nullable Color color) {
    if (outline.segments().size() > 2) {
      layers.add(new Glyph.Fill(outline, evenOdd, color));
    }
  }

  private @Nullable Row currentRow() {
    int number = getGraphicsState().getNonStrokeAlphaConstant() > 0 ? fillColor() : 0;
    return number >= 1 && number <= rows.size() ? rows.get(number - 1) : null;
  }

  private int fillColor() {
    float[] rgb = getGraphicsState().getNonStrokingColor().getComponents();
    return rgb.length == 3 ? new Color(rgb[0], rgb[1], rgb[2], 1).toRgb() : 0;
  }

  // The PDF's single-precision matrices blur positions by an amount that depends on the paper size.
  private static Point tidy(Point point) {
    return new Point(Math.rint(point.x() * 256) / 256, Math.rint(point.y() * 256) / 256);
  }

  private static String nameOf(PDFont font) {
    PDFontDescriptor descriptor = font.getFontDescriptor();
    String name = descriptor == null ? null : descriptor.getFontName();
    return name == null ? "unnamed" : name.substring(name.indexOf('+') + 1);
  }

  private static Matrix matrix(org.apache.pdfbox.util.Matrix m) {
    return new Matrix(
        m.getScaleX(),
        m.getShearY(),
        m.getShearX(),
        m.getScaleY(),
        m.getTranslateX(),
        m.getTranslateY());
  }

  @Override
  public void appendRectangle(Point2D p0, Point2D p1, Point2D p2, Point2D p3) {
    path.moveTo(p0.getX(), p0.getY());
    List.of(p1, p2, p3).forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
    path.closePath();
  }

  @Override
  public void moveTo(float x, float y) {
    path.moveTo(x, y);
  }

  @Override
  public void lineTo(float x, float y) {
    path.lineTo(x, y);
  }

  @Override
  public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
    path.curveTo(x1, y1, x2, y2, x3, y3);
  }

  @Override
  public @Nullable Point2D getCurrentPoint() {
    return path.getCurrentPoint();
  }

  @Override
  public void closePath() {
    path.closePath();
  }

  @Override
  public void endPath() {
    path.reset();
  }

  @Override
  public void strokePath() {
    path.reset();
  }

  @Override
  public void fillAndStrokePath(int windingRule) {
    fillPath(windingRule);
  }

  @Override
  public void clip(int windingRule) {
    // The sheet's clips only bound its page; a glyph that an ellipsis hides is not in the PDF.
  }

  @Override
  public void shadingFill(COSName shadingName) {
    // Skia fills with a gradient through a pattern, never with this operator.
  }
}
