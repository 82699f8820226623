package dev.domotion.compare;

import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.image.ImageFile;
import dev.domotion.internal.support.io.Log;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Counts the pixels whose perceived colour differs, leaving out those that are anti-aliasing. The
 * counts are those of pixelmatch 7.1.0. Instances are immutable.
 *
 * <pre>{@code
 * PixelDifference difference = PixelDiff.defaults().withThreshold(0.05).compare(before, after);
 * }</pre>
 */
public final class PixelDiff {
  private static final PixelDiff DEFAULTS = new PixelDiff(0.1, false, List.of(), DiffStyle.DEFAULT);

  private final double threshold;
  private final boolean includeAA;
  private final List<Box> ignored;
  private final DiffStyle style;

  private PixelDiff(double threshold, boolean includeAA, List<Box> ignored, DiffStyle style) {
    this.threshold = threshold;
    this.includeAA = includeAA;
    this.ignored = ignored;
    this.style = style;
  }

  /** {@return the comparison with a threshold of 0.1 that leaves anti-aliasing out} */
  public static PixelDiff defaults() {
    return DEFAULTS;
  }

  /**
   * {@return a copy with another threshold}
   *
   * @param threshold how far apart two colours may be, from 0 (not at all) to 1; by default 0.1
   */
  public PixelDiff withThreshold(double threshold) {
    return new PixelDiff(Require.fraction("threshold", threshold), includeAA, ignored, style);
  }

  /**
   * {@return a copy that counts anti-aliased pixels, or does not}
   *
   * @param includeAA true to count them like any other; by default false
   */
  public PixelDiff withIncludeAA(boolean includeAA) {
    return new PixelDiff(threshold, includeAA, ignored, style);
  }

  /**
   * {@return a copy that counts no pixel in some regions}
   *
   * @param regions in the pictures' pixels; they add to those given before
   */
  public PixelDiff withIgnored(Box... regions) {
    List<Box> all = Stream.concat(ignored.stream(), List.of(regions).stream()).toList();
    return new PixelDiff(threshold, includeAA, all, style);
  }

  /**
   * {@return a copy whose diff picture shows unchanged pixels more or less faintly}
   *
   * @param alpha their opacity, from 0 to 1; by default 0.1
   */
  public PixelDiff withAlpha(double alpha) {
    Require.fraction("alpha", alpha);
    return with(new DiffStyle(alpha, style.aa(), style.diff(), style.darker(), style.mask()));
  }

  /**
   * {@return a copy whose diff picture shows anti-aliasing in another colour}
   *
   * @param rgb the colour as {@code 0xRRGGBB}; by default yellow
   */
  public PixelDiff withAaColor(int rgb) {
    return with(new DiffStyle(style.alpha(), rgb, style.diff(), style.darker(), style.mask()));
  }

  /**
   * {@return a copy whose diff picture shows differences in another colour}
   *
   * @param rgb the colour as {@code 0xRRGGBB}; by default red
   */
  public PixelDiff withDiffColor(int rgb) {
    return with(new DiffStyle(style.alpha(), style.aa(), rgb, style.darker(), style.mask()));
  }

  /**
   * {@return a copy whose diff picture gives pixels that became darker a colour of their own}
   *
   * @param rgb the colour as {@code 0xRRGGBB}; by default that of the other differences
   */
  public PixelDiff withDiffColorAlt(int rgb) {
    OptionalInt darker = OptionalInt.of(rgb);
    return with(new DiffStyle(style.alpha(), style.aa(), style.diff(), darker, style.mask()));
  }

  /**
   * {@return a copy whose diff picture holds the differences alone, or does not}
   *
   * @param diffMask true to leave every other pixel transparent; by default false
   */
  public PixelDiff withDiffMask(boolean diffMask) {
    return with(new DiffStyle(style.alpha(), style.aa(), style.diff(), style.darker(), diffMask));
  }

  /**
   * Compares two pictures. If their sizes differ, their top left corners are laid together, and
   * every pixel that only one of them has counts as different.
   *
   * @param expected the earlier picture, which the diff picture shows faintly
   * @param actual the later picture
   * @return the pixels that differ
   */
  public PixelDifference compare(Image expected, Image actual) {
    PixelScan scan = new PixelScan(expected, actual, threshold, includeAA);
    scan.run();
    for (Box region : ignored) {
      scan.different().clear(region);
      scan.antiAliased().clear(region);
    }
    return new PixelDifference(expected, actual, scan.different(), scan.antiAliased(), style);
  }

  /**
   * Reads two files at once, and compares them as a viewer {@linkplain ImageFile#shownBeside shows}
   * them. What that leaves out is logged as a warning.
   *
   * @param expected the earlier picture, a PNG, JPEG, WebP or QOI file
   * @param actual the later picture
   * @return the pixels that differ
   * @see #compare(Image, Image)
   */
  public PixelDifference compare(Path expected, Path actual) {
    List<ImageFile> files = Stream.of(expected, actual).parallel().map(ImageFile::read).toList();
    return compare(
        files.get(0).shownBeside(files.get(1), warning -> Log.warn(expected + ": " + warning)),
        files.get(1).shownBeside(files.get(0), warning -> Log.warn(actual + ": " + warning)));
  }

  /**
   * {@return this comparison as a verdict}
   *
   * @param pixels how many pixels may differ
   */
  public ImageComparator atMost(long pixels) {
    if (pixels < 0) {
      throw new IllegalArgumentException("pixels must be 0 or more, but was " + pixels);
    }
    return Verdicts.ofSameSize(
        (expected, actual) -> {
          int count = compare(expected, actual).count();
          String summary =
              String.format(Locale.ROOT, "%,d different pixels, with %,d allowed", count, pixels);
          return new Comparison(count <= pixels, summary);
        });
  }

  private PixelDiff with(DiffStyle changed) {
    return new PixelDiff(threshold, includeAA, ignored, changed);
  }
}
