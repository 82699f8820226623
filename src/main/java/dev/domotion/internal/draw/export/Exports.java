package dev.domotion.internal.draw.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.error.DomotionException;
import dev.domotion.export.ExportFormat;
import dev.domotion.export.ExportOptions;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.draw.optimize.Optimizer;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/** Exports a shot. Every format starts from the SVG, so it is sharp at any size. */
public final class Exports {
  private static final String CANVAS = "data-canvas";

  /** Extensions that promise a format which is not ours. Any other unknown one gets the SVG. */
  private static final Set<String> FOREIGN =
      Set.of(
          "apng", "avif", "bmp", "eps", "gif", "heic", "ico", "jxl", "mov", "mp4", "qoi", "svgz",
          "tif", "tiff", "webm");

  private Exports() {}

  /** A file's extension in lower case, without the dot; empty if it has none. */
  public static String extensionOf(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Whether an extension promises a format that we cannot write. */
  public static boolean isForeign(String extension) {
    return FOREIGN.contains(extension);
  }

  /** The built-in format for a file with this extension. */
  public static ExportFormat formatOf(String extension) {
    if (isForeign(extension)) {
      throw new DomotionException(
          "Domotion cannot write ." + extension + " files. Use .svg, .png, .jpg, .webp or .pdf.");
    }
    return ExportFormat.ofExtension(extension).orElse(ExportFormat.SVG);
  }

  /** The content of a file of some format. */
  public static byte[] encode(Shot shot, ExportFormat format, ExportOptions options) {
    if (format == ExportFormat.SVG && !options.optimize() && !changesPicture(options)) {
      return shot.rendering().markup().getBytes(UTF_8);
    }
    Encoder encoder = new Encoder(shot.host());
    Rect region = shot.capture().region();
    boolean vector = format == ExportFormat.SVG || format == ExportFormat.PDF;
    double density = vector ? 1 : shot.capture().scale();
    Size size = Size.of(region.width() * density, region.height() * density, options);

    Element root = shot.rendering().tree().copy();
    if (size.width() != region.width() || size.height() != region.height()) {
      root.set("width", (double) size.width()).set("height", (double) size.height());
      root.set("preserveAspectRatio", "none");
    }
    options.background().ifPresent(color -> setBackground(root, region, encoder.checked(color)));
    return switch (format) {
      case SVG ->
          (options.optimize() ? Optimizer.optimize(root) : SvgWriter.write(root)).getBytes(UTF_8);
      case PDF -> encoder.pdf(SvgWriter.write(root), size, options.orientation());
      case PNG, JPEG, WEBP ->
          encoder.pixels(SvgWriter.write(root), size, format, options.quality());
    };
  }

  /** Whether some options set a size or a background. */
  public static boolean changesPicture(ExportOptions options) {
    return options.scale().isPresent()
        || options.width().isPresent()
        || options.height().isPresent()
        || options.background().isPresent();
  }

  private static void setBackground(Element root, Rect region, String color) {
    root.subtree()
        .forEach(parent -> parent.children().removeIf(child -> child.get(CANVAS) != null));
    if (!color.equalsIgnoreCase("transparent")) {
      Element canvas = Element.rect(new Rect(0, 0, region.width(), region.height()));
      root.children().add(0, canvas.set("fill", color).set(CANVAS, ""));
    }
  }
}
