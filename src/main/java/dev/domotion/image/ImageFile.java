package dev.domotion.image;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.support.codec.Bitmap;
import dev.domotion.internal.support.codec.JpegSegments;
import dev.domotion.internal.support.codec.Limits;
import dev.domotion.internal.support.codec.view.DisplayHints;
import dev.domotion.internal.support.codec.webp.WebpChunks;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A picture with what its file says about showing it: its Exif orientation and its colour space.
 * {@link Image#read} gives the stored pixels, and this gives those that Chromium shows. Immutable.
 */
public final class ImageFile {
  private final Image stored;
  private final DisplayHints hints;

  private ImageFile(Image stored, DisplayHints hints) {
    this.stored = stored;
    this.hints = hints;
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
      return new ImageFile(Image.decode(jpeg.withoutProfile()), DisplayHints.ofJpeg(jpeg));
    }
    Image stored = Image.decode(content);
    if (WebpChunks.isWebp(content)) {
      return new ImageFile(stored, DisplayHints.ofWebp(WebpChunks.read(content.clone())));
    }
    return new ImageFile(
        stored, format == ImageFormat.PNG ? DisplayHints.ofPng(content) : DisplayHints.PLAIN);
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
    return new ImageFile(image, DisplayHints.PLAIN);
  }

  /**
   * {@return the picture upright and in sRGB}
   *
   * @param warnings gets a sentence on each thing that the result leaves out, such as later frames
   */
  public Image shown(Consumer<String> warnings) {
    return show(hints, warnings);
  }

  /**
   * {@return the picture upright, and fit to be compared with another} If the two have one colour
   * space, the colours stay as they are stored, since converting them could only hide differences.
   *
   * @param other the picture that this one will be compared with
   * @param warnings gets a sentence on each thing that the result leaves out
   */
  public Image shownBeside(ImageFile other, Consumer<String> warnings) {
    return show(hints.beside(other.hints), warnings);
  }

  private Image show(DisplayHints chosen, Consumer<String> warnings) {
    Bitmap shown =
        chosen.show(new Bitmap(stored.width(), stored.height(), stored.pixels()), warnings);
    return Image.wrap(shown.width(), shown.height(), shown.argb());
  }
}
