package dev.domotion.internal.draw.text;

import dev.domotion.internal.support.codec.Bitmap;
import dev.domotion.internal.support.codec.PngEncoder;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.ImageKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.common.function.PDFunction;
import org.apache.pdfbox.pdmodel.common.function.PDFunctionType3;

/** Reads the gradients that Skia writes for colour glyphs (ISO 32000-1, section 8.7.4.5). */
final class PdfShadings {
  private static final int BY_FUNCTION = 1;
  private static final int SAMPLES = 128;

  private PdfShadings() {}

  /** An outline filled with a shading, whose coordinates {@code placement} takes to the glyph's. */
  static Glyph.Layer fill(Outline outline, boolean evenOdd, COSDictionary shading, Matrix placement)
      throws IOException {
    PDFunction function = PDFunction.create(shading.getDictionaryObject(COSName.FUNCTION));
    if (shading.getInt(COSName.SHADING_TYPE) == BY_FUNCTION) {
      return new Glyph.Clipped(outline, evenOdd, sampled(function, outline.bounds(), placement));
    }
    List<Glyph.Stop> stops = new ArrayList<>();
    addStops(function, 0, 1, stops);
    return new Glyph.Shaded(
        outline, evenOdd, numbers(shading, COSName.COORDS), placement, List.copyOf(stops));
  }

  static List<Double> numbers(COSDictionary dictionary, COSName key) {
    COSArray array = dictionary.getCOSArray(key);
    float[] values = array == null ? new float[0] : array.toFloatArray();
    return IntStream.range(0, values.length).mapToObj(i -> (double) values[i]).toList();
  }

  private static void addStops(PDFunction function, double from, double to, List<Glyph.Stop> stops)
      throws IOException {
    if (function instanceof PDFunctionType3 stitched) {
      float[] bounds = stitched.getBounds().toFloatArray();
      for (int i = 0; i <= bounds.length; i++) {
        PDFunction part = PDFunction.create(stitched.getFunctions().getObject(i));
        addStops(part, i == 0 ? from : bounds[i - 1], i == bounds.length ? to : bounds[i], stops);
      }
      return;
    }
    Glyph.Stop start = new Glyph.Stop(from, colorAt(function, 0));
    if (!stops.contains(start)) {
      stops.add(start);
    }
    stops.add(new Glyph.Stop(to, colorAt(function, 1)));
  }

  /** A sweep or a repeating gradient arrives as a program that colours each point. */
  private static List<Glyph.Layer> sampled(PDFunction function, Rect area, Matrix placement)
      throws IOException {
    if (!placement.isInvertible()) {
      return List.of();
    }
    Matrix square = AwtPaths.rounded(Matrix.fromUnitSquare(area.outset(area.width() / 16)));
    Matrix toShading = placement.inverse().times(square);
    Bitmap bitmap = Bitmap.allocate(SAMPLES, SAMPLES);
    for (int y = 0; y < SAMPLES; y++) {
      for (int x = 0; x < SAMPLES; x++) {
        Point at = toShading.apply(new Point((x + 0.5) / SAMPLES, (y + 0.5) / SAMPLES));
        bitmap.argb()[y * SAMPLES + x] =
            0xff000000 | colorAt(function, (float) at.x(), (float) at.y()).toRgb();
      }
    }
    return List.of(new Glyph.Bitmap(ImageKind.PNG.dataUrl(PngEncoder.encode(bitmap)), square));
  }

  private static Color colorAt(PDFunction function, float... input) throws IOException {
    float[] rgb = function.eval(input);
    return new Color(rgb[0], rgb[1], rgb[2], 1);
  }
}
