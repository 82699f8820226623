package dev.domotion.internal.cli.diff;

import dev.domotion.image.Image;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The command's OUT, checked before any work is done. */
sealed interface Destination {
  /** Nothing is written. */
  record None() implements Destination {}

  /** An HTML file, or a folder for one. */
  record Report(Path place) implements Destination {}

  /** A diff picture or a metric's map. */
  record Picture(Path file, ImageFormat format, int compression, int quality)
      implements Destination {
    void write(Image picture) {
      Disk.write(
          file,
          switch (format) {
            case PNG -> picture.encodePng(compression);
            case JPEG -> picture.encodeJpeg(quality);
            case QOI -> picture.encode(format);
          });
    }
  }

  /**
   * The place of a report. By default it lies beside that of the tests, which it must not replace.
   */
  static Report report(@Nullable Path out) {
    if (out != null && ImageFormat.ofFileName(out).isPresent()) {
      throw new IllegalArgumentException(
          out + " names a picture, but the result is a report. Name an .html file or a folder.");
    }
    return new Report(out != null ? out : Settings.fromSystem().output().resolve("diff"));
  }

  static Picture picture(Path out, int compression, int quality) {
    Optional<ImageFormat> format = ImageFormat.ofFileName(out);
    if (format.isEmpty()) {
      throw new IllegalArgumentException(
          "The name "
              + out
              + " tells no format that can be written. End it in .png, .jpg, .qoi or .html.");
    }
    return new Picture(out, format.get(), compression, quality);
  }

  /** Refuses a destination that would replace an input, or be taken for a part of it next time. */
  default void checkApartFrom(Path input) {
    Path place =
        this instanceof Picture picture
            ? picture.file
            : this instanceof Report report ? report.place : null;
    if (place != null && real(place).startsWith(real(input))) {
      String relation =
          Files.isDirectory(input) ? " lies in the input " : " would replace the input ";
      throw new IllegalArgumentException(
          "The output " + place + relation + input + ". Name another OUT.");
    }
  }

  /** A path with its links resolved as far as it exists. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(parent.relativize(absolute));
    }
  }
}
