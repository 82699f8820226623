package dev.domotion.internal.review.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.domotion.error.DomotionException;
import dev.domotion.image.Box;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.support.io.Texts;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgParser;
import dev.domotion.internal.verdict.results.PatchedArea;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** The patches of a baseline, for a passed result: its test drew nothing, and so knows of none. */
public final class BaselinePatches {
  private static final String MARK = "data-raster";
  private static final Pattern ROOT_WIDTH = Pattern.compile("<svg\\b[^>]*?\\swidth=\"([\\d.]+)\"");

  private BaselinePatches() {}

  /** This runs for every test, so it parses only the lines that hold a patch. */
  public static List<PatchedArea> of(Path svg, int screenshotWidth) {
    byte[] bytes = Disk.read(svg);
    if (!new String(bytes, ISO_8859_1).contains(MARK)) {
      return List.of();
    }
    String markup = Texts.decode(bytes);
    try {
      double scale =
          ROOT_WIDTH
              .matcher(markup)
              .results()
              .findFirst()
              .map(width -> screenshotWidth / Double.parseDouble(width.group(1)))
              .orElse(1.0);
      StringBuilder images = new StringBuilder("<svg>");
      markup
          .lines()
          .filter(line -> line.startsWith("<image ") && line.contains(MARK))
          .forEach(images::append);
      return SvgParser.parse(images + "</svg>").children().stream()
          .map(image -> patch(image, scale))
          .toList();
    } catch (DomotionException | NumberFormatException reformatted) {
      // A tool has laid the file out anew. It is a good baseline still, only without outlines.
      return List.of();
    }
  }

  private static PatchedArea patch(Element image, double scale) {
    Box box =
        new Box(
            pixels(image, "x", scale),
            pixels(image, "y", scale),
            pixels(image, "width", scale),
            pixels(image, "height", scale));
    return new PatchedArea(box, Objects.requireNonNullElse(image.get(MARK), ""));
  }

  private static int pixels(Element image, String attribute, double scale) {
    String length = Objects.requireNonNullElse(image.get(attribute), "0");
    return (int) Math.round(Double.parseDouble(length) * scale);
  }
}
