package dev.domotion.internal.cli.diff;

import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFile;
import dev.domotion.internal.browser.BrowserPool;
import dev.domotion.internal.draw.verify.Rasterizer;
import dev.domotion.internal.support.codec.Limits;
import dev.domotion.internal.support.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the pictures to compare. A browser starts only if one of them is an SVG. */
final class Inputs implements AutoCloseable {
  private static final int HEAD_BYTES = 1024;

  /** A file gave no picture. */
  static final class UnreadableException extends DomotionException {
    private static final long serialVersionUID = 1L;

    private final transient Outcome outcome;

    UnreadableException(Path file, DomotionException cause) {
      super(String.valueOf(cause.getMessage()), cause);
      outcome = new Outcome.Unreadable(file, Files.exists(file), String.valueOf(getMessage()));
    }

    Outcome outcome() {
      return outcome;
    }
  }

  private final double svgScale;
  private @Nullable BrowserPool browsers;

  Inputs(double svgScale) {
    this.svgScale = svgScale;
  }

  /**
   * Reads files in parallel.
   *
   * @throws UnreadableException for the first of them that gives no picture
   */
  List<ImageFile> read(Path... files) {
    return Arrays.stream(files).parallel().map(this::attempt).toList().stream()
        .map(Supplier::get)
        .toList();
  }

  @Override
  public synchronized void close() {
    if (browsers != null) {
      browsers.close();
    }
  }

  /** Holds a fault back, so that which one is reported does not depend on which thread is first. */
  private Supplier<ImageFile> attempt(Path file) {
    try {
      ImageFile picture = picture(file);
      return () -> picture;
    } catch (DomotionException e) {
      return () -> {
        throw new UnreadableException(file, e);
      };
    }
  }

  private ImageFile picture(Path file) {
    byte[] content = Limits.read(file);
    try {
      boolean svg =
          SvgFile.startsWith(Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES)));
      return svg ? ImageFile.of(rasterize(SvgFile.parse(content))) : ImageFile.decode(content);
    } catch (DomotionException e) {
      throw new DomotionException("Cannot read " + file + ". " + e.getMessage(), e);
    }
  }

  private synchronized Image rasterize(SvgFile svg) {
    Limits.checkSize(Math.round(svg.width() * svgScale), Math.round(svg.height() * svgScale));
    if (browsers == null) {
      browsers = new BrowserPool(Settings.fromSystem());
    }
    return Rasterizer.rasterize(browsers.host(), svg.markup(), svg.width(), svg.height(), svgScale);
  }
}
