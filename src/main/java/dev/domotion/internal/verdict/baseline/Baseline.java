package dev.domotion.internal.verdict.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.domotion.error.DomotionException;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFile;
import dev.domotion.internal.support.io.Texts;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A baseline as it was read from disk. It is decoded and parsed only when that is needed. */
final class Baseline {
  private final Path stem;
  private final byte[] png;
  private final byte @Nullable [] svg;
  private @Nullable Image image;
  private @Nullable Recording recording;

  private Baseline(Path stem, byte[] png, byte @Nullable [] svg) {
    this.stem = stem;
    this.png = png;
    this.svg = svg;
  }

  /**
   * Reads a baseline; empty when neither of its files exists.
   *
   * @param withSvg whether it must be a pair, as for a capture, or may be a plain image
   * @throws DamagedBaseline if its files are not whole or do not belong together
   */
  static Optional<Baseline> read(Path stem, boolean withSvg) {
    Path pngFile = BaselineStore.png(stem);
    Path svgFile = BaselineStore.svg(stem);
    byte[] png = BaselineStore.read(pngFile);
    byte[] svg = BaselineStore.read(svgFile);
    if (png == null) {
      if (svg == null) {
        return Optional.empty();
      }
      // A later format may keep its screenshot elsewhere, and must not be recorded over.
      RecordingFormat.read(svgFile, Texts.decode(svg));
      throw DamagedBaseline.halfPair(svgFile, pngFile);
    }
    if (svg == null && withSvg) {
      throw DamagedBaseline.halfPair(pngFile, svgFile);
    }
    // The seal is that of UTF-8 with line feeds, however a checkout has saved the file.
    boolean sealed = svg == null || RecordingFormat.isSealed(svg, png);
    byte[] plain = svg == null || sealed ? svg : Texts.decode(svg).getBytes(UTF_8);
    Baseline baseline = new Baseline(stem, png, plain);
    if (!sealed && plain != null && !RecordingFormat.isSealed(plain, png)) {
      String recorded = baseline.recording().orElseThrow().pixels();
      if (!recorded.equals(Recording.hash(baseline.image()))) {
        throw DamagedBaseline.mismatchedPair(svgFile, pngFile);
      }
    }
    return Optional.of(baseline);
  }

  boolean hasSvg() {
    return svg != null;
  }

  /** Whether it has an SVG of the format that is written today. */
  boolean isCurrent() {
    return svg != null && RecordingFormat.isCurrent(svg);
  }

  byte[] png() {
    return png;
  }

  /** The SVG's text, with LF line ends; empty for a plain image. */
  Optional<String> svg() {
    return Optional.ofNullable(svg).map(bytes -> new String(bytes, UTF_8));
  }

  Image image() {
    if (image == null) {
      try {
        // The warnings were given when it was recorded.
        image = ImageFile.decode(png).shown(warning -> {});
      } catch (DomotionException e) {
        throw DamagedBaseline.ofPng(BaselineStore.png(stem), png, e);
      }
    }
    return image;
  }

  /** What the SVG holds; empty for a plain image. */
  synchronized Optional<Recording> recording() {
    if (recording == null && svg != null) {
      recording = RecordingFormat.read(BaselineStore.svg(stem), new String(svg, UTF_8));
    }
    return Optional.ofNullable(recording);
  }
}
