package dev.domotion.image;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.codec.Bitmap;
import dev.domotion.internal.support.codec.JpegSegments;
import dev.domotion.internal.support.codec.Limits;
import dev.domotion.internal.support.codec.view.Appearance;
import dev.domotion.internal.support.codec.webp.WebpChunks;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A picture with what its file says about showing it: its Exif orientation and its colour space.
 * {@link Image#read} gives the stored pixels, and this gives those that Chromium shows. Immutable.
 */
public final class ImageFile {
  private final Image stored;
  private final Appearance appearance;

  private ImageFile(Image stored, Appearance appearance) {
    this.stored = stored;
    this.appearance = appearance;
  }

  /**
   * {@return the picture in some PNG, JPEG, WebP or QOI data}
   *
   * @param content the bytes of a file
   * @throws DomotionException if they are of another format, truncated, damaged or too large
   */
  public static ImageFile decode(byte[] content) {
    ImageFormat format = ImageFormat.ofContent(content).orElse(null);
    if (format == ImageFormat.JPEG) {
      JpegSegments jpeg = new JpegSegments(content);
      return new ImageFile(Image.decode(jpeg.withoutProfile()), Appearance.ofJpeg(jpeg));
    }
    Image stored = Image.decode(content);
    if (WebpChunks.isWebp(content)) {
      return new ImageFile(stored, Appearance.ofWebp(WebpChunks.read(content.clone())));
    }
    return new ImageFile(
        stored, format == ImageFormat.PNG ? Appearance.ofPng(content) : Appearance.PLAIN);
  }

  /**
   * {@return the picture in a PNG, JPEG, WebP or QOI file}
   *
   * @param file the file, whose content and not whose name tells the format
   * @throws DomotionException if it cannot be read or {@linkplain #decode decoded}
   */
  public static ImageFile read(Path file) {
    byte[] content = Limits.read(file);
    try {
      return decode(content);
    } catch (DomotionException e) {
      throw new DomotionException("Cannot read " + file + ". " + e.getMessage(), e);
    }
  }

  /**
   * {@return an image as a picture that is already upright and in sRGB}
   *
   * @param image the pixels
   */
  public static ImageFile of(Image image) {
    return new ImageFile(image, Appearance.PLAIN);
  }

  /**
   * {@return the picture upright and in sRGB}
   *
   * @param warnings gets a sentence on each thing that the result leaves out, such as later frames
   */
  public Image shown(Consumer<String> warnings) {
    return show(appearance, warnings);
  }

  /**
   * {@return the picture upright, and fit to be compared with another} If the two have one colour
   * space, the colours stay as they are stored, since converting them could only hide differences.
   *
   * @param other the picture that this one will be compared with
   * @param warnings gets a sentence on each thing that the result leaves out
   */
  public Image shownBeside(ImageFile other, Consumer<String> warnings) {
    return show(appearance.beside(other.appearance), warnings);
  }

  private Image show(Appearance chosen, Consumer<String> warnings) {
    Bitmap shown =
        chosen.show(new Bitmap(stored.width(), stored.height(), stored.pixels()), warnings);
    return Image.wrap(shown.width(), shown.height(), shown.argb());
  }
}
