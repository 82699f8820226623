package dev.domotion.internal.support.codec.webp;

import static dev.domotion.internal.support.codec.webp.WebpChunks.int24;

import dev.domotion.internal.support.codec.Bitmap;
import dev.domotion.internal.support.codec.DamagedImage;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Reads every kind of WebP. An animated one gives its first frame. */
public final class WebpDecoder {
  private static final int FRAME_HEADER = 16;

  private WebpDecoder() {}

  /** The pixels of a WebP file. */
  public static Bitmap decode(byte[] file) {
    WebpChunks chunks = WebpChunks.read(file);
    try {
      Optional<ByteBuffer> frame = chunks.get("ANMF");
      Optional<ByteBuffer> canvas = chunks.get("VP8X");
      return frame.isPresent() && canvas.isPresent()
          ? onCanvas(frame.get(), canvas.get())
          : still(chunks);
    } catch (IndexOutOfBoundsException pastTheEndOfAChunk) {
      throw DamagedImage.truncated("WebP");
    }
  }

  private static Bitmap still(WebpChunks chunks) {
    Optional<ByteBuffer> lossless = chunks.get("VP8L");
    if (lossless.isPresent()) {
      return LosslessDecoder.decode(lossless.get());
    }
    Bitmap bitmap =
        LossyDecoder.decode(
            chunks.get("VP8 ").orElseThrow(() -> DamagedImage.corrupt("WebP", "it has no pixels")));
    chunks.get("ALPH").ifPresent(alpha -> AlphaPlane.apply(alpha, bitmap));
    return bitmap;
  }

  /** Browsers start from a transparent canvas, whatever background the file suggests. */
  private static Bitmap onCanvas(ByteBuffer frame, ByteBuffer canvas) {
    int left = 2 * int24(frame, 0);
    int top = 2 * int24(frame, 3);
    int width = int24(canvas, 4) + 1;
    int height = int24(canvas, 7) + 1;
    Bitmap part = still(new WebpChunks(frame.slice(FRAME_HEADER, frame.limit() - FRAME_HEADER)));
    if (left + part.width() > width || top + part.height() > height) {
      throw DamagedImage.corrupt("WebP", "its first frame lies outside the picture");
    }
    Bitmap whole = Bitmap.allocate(width, height);
    for (int y = 0; y < part.height(); y++) {
      System.arraycopy(
          part.argb(), y * part.width(), whole.argb(), (top + y) * width + left, part.width());
    }
    return whole;
  }
}
