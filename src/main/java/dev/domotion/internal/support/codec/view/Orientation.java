package dev.domotion.internal.support.codec.view;

import dev.domotion.internal.support.codec.Bitmap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How stored pixels are turned and mirrored: the Exif tag of that name, from 1 to 8. */
record Orientation(int code) {
  static final Orientation UPRIGHT = new Orientation(1);

  private static final int TAG = 0x0112;
  private static final int SHORT = 3;
  private static final int ENTRY = 12;

  /** The orientation in some Exif data. Like a viewer, it takes damaged data for upright. */
  static Orientation of(ByteBuffer exif) {
    try {
      ByteBuffer tiff =
          exif.slice().order(exif.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = tiff.getInt(4);
      for (int i = 0; tiff.getChar(2) == 42 && i < tiff.getChar(directory); i++) {
        int at = directory + 2 + ENTRY * i;
        if (tiff.getChar(at) == TAG && tiff.getChar(at + 2) == SHORT && tiff.getInt(at + 4) == 1) {
          int code = tiff.getChar(at + 8);
          return code >= 1 && code <= 8 ? new Orientation(code) : UPRIGHT;
        }
      }
      return UPRIGHT;
    } catch (IndexOutOfBoundsException damaged) {
      return UPRIGHT;
    }
  }

  /** Whether some Exif data, with or without the label that a JPEG gives it, turns a picture. */
  static boolean isStatedIn(ByteBuffer exif) {
    int label = exif.limit() > 6 && exif.get(0) == 'E' ? 6 : 0;
    return !of(exif.slice(label, exif.limit() - label)).equals(UPRIGHT);
  }

  Bitmap apply(Bitmap stored) {
    if (equals(UPRIGHT)) {
      return stored;
    }
    int width = stored.width();
    int height = stored.height();
    boolean transposed = code >= 5;
    boolean fromRight = code == 2 || code == 3 || code == 7 || code == 8;
    boolean fromBottom = code == 3 || code == 4 || code == 6 || code == 7;
    Bitmap shown = transposed ? Bitmap.allocate(height, width) : Bitmap.allocate(width, height);
    for (int y = 0, at = 0; y < height; y++) {
      int row = fromBottom ? height - 1 - y : y;
      for (int x = 0; x < width; x++, at++) {
        int column = fromRight ? width - 1 - x : x;
        shown.argb()[transposed ? column * height + row : row * width + column] = stored.argb()[at];
      }
    }
    return shown;
  }
}
