package dev.domotion.internal.support.codec.webp;

import dev.domotion.internal.support.codec.Bitmap;
import dev.domotion.internal.support.codec.DamagedImage;
import java.nio.ByteBuffer;

/** The transparency of a lossy picture (RFC 9649, section 2.7.1.2). */
final class AlphaPlane {
  private AlphaPlane() {}

  static void apply(ByteBuffer chunk, Bitmap bitmap) {
    int compression = chunk.get(0) & 3;
    int filter = (chunk.get(0) >> 2) & 3;
    if (compression > 1) {
      throw DamagedImage.corrupt("WebP", "its transparency has an unknown compression");
    }
    ByteBuffer data = chunk.slice(1, chunk.limit() - 1);
    int width = bitmap.width();
    int[] greens =
        compression == 0 ? null : LosslessDecoder.decodeHeadless(data, width, bitmap.height());
    int[] argb = bitmap.argb();
    for (int at = 0; at < argb.length; at++) {
      int stored = greens == null ? data.get(at) : greens[at] >> 8;
      argb[at] = ((stored + predict(filter, argb, at, width)) << 24) | (argb[at] & 0xffffff);
    }
  }

  private static int predict(int filter, int[] argb, int at, int width) {
    if (filter == 0 || at == 0) {
      return 0;
    }
    int left = argb[at - 1] >>> 24;
    if (at < width) {
      return left;
    }
    int up = argb[at - width] >>> 24;
    if (filter == 2 || at % width == 0) {
      return up;
    }
    return filter == 1 ? left : SamplePlane.clamp(left + up - (argb[at - width - 1] >>> 24));
  }
}
