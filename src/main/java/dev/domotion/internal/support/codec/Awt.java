package dev.domotion.internal.support.codec;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;

/** Copies pixels to and from {@link BufferedImage}. */
public final class Awt {
  private Awt() {}

  /** The pixels of any kind of buffered image. */
  public static Bitmap read(BufferedImage picture) {
    Bitmap bitmap = Bitmap.allocate(picture.getWidth(), picture.getHeight());
    if (picture.getType() == BufferedImage.TYPE_INT_ARGB) {
      picture.getRaster().getDataElements(0, 0, bitmap.width(), bitmap.height(), bitmap.argb());
    } else if (picture.getType() == BufferedImage.TYPE_3BYTE_BGR) {
      readRgb(picture.getRaster(), bitmap);
    } else if (isGrey(picture.getColorModel())) {
      readGrey(picture, bitmap);
    } else {
      picture.getRGB(0, 0, bitmap.width(), bitmap.height(), bitmap.argb(), 0, bitmap.width());
    }
    return bitmap;
  }

  /** A buffered image of the type {@code TYPE_INT_ARGB}. */
  public static BufferedImage write(Bitmap bitmap) {
    BufferedImage picture =
        new BufferedImage(bitmap.width(), bitmap.height(), BufferedImage.TYPE_INT_ARGB);
    picture.getRaster().setDataElements(0, 0, bitmap.width(), bitmap.height(), bitmap.argb());
    return picture;
  }

  /** An opaque buffered image, with translucent pixels laid on white. */
  static BufferedImage writeOnWhite(Bitmap bitmap) {
    int width = bitmap.width();
    BufferedImage picture = new BufferedImage(width, bitmap.height(), BufferedImage.TYPE_3BYTE_BGR);
    byte[] row = new byte[3 * width];
    for (int y = 0; y < bitmap.height(); y++) {
      for (int x = 0; x < width; x++) {
        int pixel = bitmap.argb()[y * width + x];
        for (int channel = 0; channel < 3; channel++) {
          int ink = 255 - ((pixel >> (16 - 8 * channel)) & 0xff);
          row[3 * x + channel] = (byte) (255 - (ink * (pixel >>> 24) + 127) / 255);
        }
      }
      picture.getRaster().setDataElements(0, y, width, 1, row);
    }
    return picture;
  }

  private static void readRgb(Raster raster, Bitmap bitmap) {
    int width = bitmap.width();
    byte[] row = new byte[3 * width];
    for (int y = 0; y < bitmap.height(); y++) {
      raster.getDataElements(0, y, width, 1, row);
      for (int x = 0; x < width; x++) {
        int rgb = (row[3 * x] << 16) | ((row[3 * x + 1] & 0xff) << 8) | (row[3 * x + 2] & 0xff);
        bitmap.argb()[y * width + x] = 0xff000000 | rgb;
      }
    }
  }

  private static boolean isGrey(ColorModel model) {
    int samples = model.getTransferType();
    return model.getColorSpace().getType() == ColorSpace.TYPE_GRAY
        && !model.isAlphaPremultiplied()
        && (samples == DataBuffer.TYPE_BYTE || samples == DataBuffer.TYPE_USHORT);
  }

  /** {@code getRGB} takes grey for linear light and brightens it; files and browsers do not. */
  private static void readGrey(BufferedImage picture, Bitmap bitmap) {
    Raster raster = picture.getRaster();
    ColorModel model = picture.getColorModel();
    for (int y = 0; y < bitmap.height(); y++) {
      for (int x = 0; x < bitmap.width(); x++) {
        int grey = narrow(raster.getSample(x, y, 0), model.getComponentSize(0));
        int alpha =
            model.hasAlpha() ? narrow(raster.getSample(x, y, 1), model.getComponentSize(1)) : 255;
        bitmap.argb()[y * bitmap.width() + x] = (alpha << 24) | (grey * 0x010101);
      }
    }
  }

  private static int narrow(int sample, int bits) {
    int most = (1 << bits) - 1;
    return (sample * 255 + most / 2) / most;
  }
}
