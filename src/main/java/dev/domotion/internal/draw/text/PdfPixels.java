package dev.domotion.internal.draw.text;

import dev.domotion.internal.support.codec.Bitmap;
import java.io.IOException;
import java.io.InputStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/**
 * Reads the images that Skia writes for colour glyphs: grey or RGB bytes, with a mask of the same
 * size. PDFBox's own reading starts AWT, which dies where DISPLAY names no usable screen.
 */
final class PdfPixels {
  private PdfPixels() {}

  static Bitmap read(PDImage image) throws IOException {
    Bitmap bitmap = Bitmap.allocate(image.getWidth(), image.getHeight());
    int[] argb = bitmap.argb();
    PDImage mask = image instanceof PDImageXObject object ? object.getSoftMask() : null;
    byte[] colours = samples(image);
    byte[] alphas = mask == null ? null : samples(mask);
    int channels = colours.length / argb.length;
    if ((channels != 1 && channels != 3) || (alphas != null && alphas.length != argb.length)) {
      throw new IOException("A glyph's image is not in a form that Skia writes");
    }
    for (int i = 0; i < argb.length; i++) {
      int pixel = alphas == null ? 0xff : alphas[i] & 0xff;
      for (int channel = 0; channel < 3; channel++) {
        pixel = (pixel << 8) | (colours[i * channels + channel % channels] & 0xff);
      }
      argb[i] = pixel;
    }
    return bitmap;
  }

  private static byte[] samples(PDImage image) throws IOException {
    try (InputStream in = image.createInputStream()) {
      return in.readAllBytes();
    }
  }
}
