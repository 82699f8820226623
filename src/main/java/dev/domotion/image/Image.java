package dev.domotion.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.codec.Awt;
import dev.domotion.internal.support.codec.Bitmap;
import dev.domotion.internal.support.codec.Jpeg;
import dev.domotion.internal.support.codec.Limits;
import dev.domotion.internal.support.codec.PngDecoder;
import dev.domotion.internal.support.codec.PngEncoder;
import dev.domotion.internal.support.codec.Qoi;
import dev.domotion.internal.support.codec.webp.WebpChunks;
import dev.domotion.internal.support.codec.webp.WebpDecoder;
import dev.domotion.internal.support.io.Disk;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A raster picture, whose pixels are {@code 0xAARRGGBB} with colours not multiplied by alpha. Two
 * images are equal when their sizes and pixels are.
 *
 * <p>No method changes an image. Since pictures can be large, {@link #wrap} and {@link #pixels}
 * share their array instead of copying it: leave it alone once the image is in use.
 */
public final class Image {
  /** The most pixels that an image may have. */
  public static final int MAX_PIXELS = Limits.MAX_PIXELS;

  private static final int DEFAULT_JPEG_QUALITY = 90;

  private final Bitmap bitmap;

  private Image(Bitmap bitmap) {
    this.bitmap = bitmap;
  }

  /**
   * {@return an image backed by an array}
   *
   * @param width the number of columns
   * @param height the number of rows
   * @param argb {@code width × height} pixels, row by row from the top
   */
  public static Image wrap(int width, int height, int[] argb) {
    if (new Box(0, 0, width, height).area() != argb.length) {
      throw new IllegalArgumentException(
          "A " + width + "×" + height + " image cannot be made of " + argb.length + " pixels");
    }
    return new Image(new Bitmap(width, height, argb));
  }

  /**
   * {@return a transparent image}
   *
   * @param width the number of columns
   * @param height the number of rows
   * @throws DomotionException if that is more than {@link #MAX_PIXELS}, or than the heap can hold
   */
  public static Image blank(int width, int height) {
    Box size = new Box(0, 0, width, height);
    return new Image(Bitmap.allocate(size.width(), size.height()));
  }

  /**
   * {@return a copy of a buffered image of any type}
   *
   * @param picture the buffered image
   */
  public static Image of(BufferedImage picture) {
    return new Image(Awt.read(picture));
  }

  /**
   * {@return the picture in some PNG, JPEG, WebP or QOI data} Its pixels are not turned, and no
   * colour space is applied but the profile of an RGB JPEG: for that, use {@link ImageFile}.
   *
   * @param content the bytes of a file
   * @throws DomotionException if they are of another format, truncated, damaged or too large
   */
  public static Image decode(byte[] content) {
    if (WebpChunks.isWebp(content)) {
      return new Image(WebpDecoder.decode(content));
    }
    return new Image(
        switch (ImageFormat.ofContent(content).orElseThrow(() -> notAnImage(content))) {
          case PNG -> PngDecoder.decode(content);
          case JPEG -> Jpeg.decode(content);
          case QOI -> Qoi.decode(content);
        });
  }

  /**
   * {@return the picture in a PNG, JPEG, WebP or QOI file}
   *
   * @param file the file, whose content and not whose name tells the format
   * @throws DomotionException if it cannot be read or {@linkplain #decode decoded}
   */
  public static Image read(Path file) {
    byte[] content = Limits.read(file);
    try {
      return decode(content);
    } catch (DomotionException e) {
      throw new DomotionException("Cannot read " + file + ". " + e.getMessage(), e);
    }
  }

  /** {@return the number of columns} */
  public int width() {
    return bitmap.width();
  }

  /** {@return the number of rows} */
  public int height() {
    return bitmap.height();
  }

  /** {@return the box of the whole image} */
  public Box bounds() {
    return new Box(0, 0, width(), height());
  }

  /** {@return the backing array, row by row from the top} */
  public int[] pixels() {
    return bitmap.argb();
  }

  /**
   * {@return one pixel}
   *
   * @param x its column
   * @param y its row
   */
  public int pixel(int x, int y) {
    return pixels()[Objects.checkIndex(y, height()) * width() + Objects.checkIndex(x, width())];
  }

  /**
   * {@return a copy of the part of this image that lies in a box}
   *
   * @param box the box, which may reach beyond the image
   */
  public Image crop(Box box) {
    Box part = box.intersection(bounds());
    Image cut = blank(part.width(), part.height());
    for (int y = 0; y < part.height() && !part.isEmpty(); y++) {
      int start = (part.y() + y) * width() + part.x();
      System.arraycopy(pixels(), start, cut.pixels(), y * part.width(), part.width());
    }
    return cut;
  }

  /**
   * {@return this image as the bytes of a file}
   *
   * @param format the format; a JPEG has the quality 90
   */
  public byte[] encode(ImageFormat format) {
    return switch (format) {
      case PNG -> PngEncoder.encode(nonEmpty());
      case JPEG -> encodeJpeg(DEFAULT_JPEG_QUALITY);
      case QOI -> Qoi.encode(nonEmpty());
    };
  }

  /**
   * {@return this image as a PNG}
   *
   * @param compression from 0, the quickest, to 9, the smallest
   */
  public byte[] encodePng(int compression) {
    if (compression < 0 || compression > 9) {
      throw new IllegalArgumentException("compression must be from 0 to 9, but was " + compression);
    }
    return PngEncoder.encode(nonEmpty(), compression);
  }

  /**
   * {@return this image as a JPEG, laid on white}
   *
   * @param quality from 1, the smallest, to 100, the most faithful
   */
  public byte[] encodeJpeg(int quality) {
    if (quality < 1 || quality > 100) {
      throw new IllegalArgumentException("quality must be from 1 to 100, but was " + quality);
    }
    return Jpeg.encode(nonEmpty(), quality);
  }

  /**
   * Writes this image atomically, making any missing folders.
   *
   * @param file the file, whose extension tells the format
   * @throws DomotionException if the extension names no format, or the file cannot be written
   */
  public void writeTo(Path file) {
    String remedy = ": its name tells no format. End it in .png, .jpg, .jpeg or .qoi.";
    ImageFormat format =
        ImageFormat.ofFileName(file)
            .orElseThrow(() -> new DomotionException("Cannot write " + file + remedy));
    Disk.write(file, encode(format));
  }

  /** {@return a copy of this image, of the type {@code TYPE_INT_ARGB}} */
  public BufferedImage toBufferedImage() {
    return Awt.write(nonEmpty());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Image image
        && bounds().equals(image.bounds())
        && Arrays.equals(pixels(), image.pixels());
  }

  @Override
  public int hashCode() {
    return 31 * width() + Arrays.hashCode(pixels());
  }

  @Override
  public String toString() {
    return "Image " + width() + "×" + height();
  }

  private Bitmap nonEmpty() {
    if (pixels().length == 0) {
      throw new DomotionException(this + " has no pixels to write. Crop a part that lies inside.");
    }
    return bitmap;
  }

  private static DomotionException notAnImage(byte[] content) {
    if (content.length == 0) {
      return new DomotionException("The image is empty. Restore the file, or make it again.");
    }
    if (new String(content, 0, Math.min(content.length, 64), US_ASCII).contains("git-lfs")) {
      return new DomotionException(
          "The content is a Git LFS pointer, not the image. Run: git lfs pull");
    }
    return new DomotionException(
        "The content is not a PNG, JPEG or QOI image, nor a WebP. Convert it to one of those.");
  }
}
