package dev.domotion.export;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The size, background and quality of an export. Immutable: each {@code with} method returns a
 * changed copy.
 */
public final class ExportOptions {
  private static final ExportOptions DEFAULTS = new ExportOptions(0, 0, 0, null, 1, false, null);

  // Zero stands for a size that was not set.
  private final double scale;
  private final int width;
  private final int height;
  private final @Nullable String background;
  private final double quality;
  private final boolean optimize;
  private final @Nullable PageOrientation orientation;

  private ExportOptions(
      double scale,
      int width,
      int height,
      @Nullable String background,
      double quality,
      boolean optimize,
      @Nullable PageOrientation orientation) {
    this.scale = scale;
    this.width = width;
    this.height = height;
    this.background = background;
    this.quality = quality;
    this.optimize = optimize;
    this.orientation = orientation;
  }

  /**
   * The capture's own size and background, at the best quality.
   *
   * @return the default options
   */
  public static ExportOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Multiplies the size. A scale wins over a width and a height.
   *
   * @param factor above zero
   * @return a changed copy
   * @throws IllegalArgumentException if it is out of that range
   */
  public ExportOptions withScale(double factor) {
    require(factor > 0 && Double.isFinite(factor), "The scale must be above 0, not " + factor);
    return new ExportOptions(factor, width, height, background, quality, optimize, orientation);
  }

  /**
   * Sets the width. The height keeps the proportions, unless it is set too.
   *
   * @param pixels above zero
   * @return a changed copy
   * @throws IllegalArgumentException if it is out of that range
   */
  public ExportOptions withWidth(int pixels) {
    require(pixels > 0, "The width must be above 0, not " + pixels);
    return new ExportOptions(scale, pixels, height, background, quality, optimize, orientation);
  }

  /**
   * Sets the height. The width keeps the proportions, unless it is set too.
   *
   * @param pixels above zero
   * @return a changed copy
   * @throws IllegalArgumentException if it is out of that range
   */
  public ExportOptions withHeight(int pixels) {
    require(pixels > 0, "The height must be above 0, not " + pixels);
    return new ExportOptions(scale, width, pixels, background, quality, optimize, orientation);
  }

  /**
   * Sets what shows where the page paints no background of its own. JPEG has white under that.
   *
   * @param color a CSS colour, or {@code transparent}
   * @return a changed copy
   */
  public ExportOptions withBackground(String color) {
    return new ExportOptions(scale, width, height, color.strip(), quality, optimize, orientation);
  }

  /**
   * Sets the quality of JPEG and WebP.
   *
   * @param fraction from 0 to 1; the default is 1
   * @return a changed copy
   * @throws IllegalArgumentException if it is out of that range
   */
  public ExportOptions withQuality(double fraction) {
    require(
        fraction >= 0 && fraction <= 1, "The quality runs from 0 to 1, as in 0.8, not " + fraction);
    return new ExportOptions(scale, width, height, background, fraction, optimize, orientation);
  }

  /**
   * Makes an SVG smaller, at the cost of readable diffs.
   *
   * @param smaller whether to optimise
   * @return a changed copy
   */
  public ExportOptions withOptimize(boolean smaller) {
    return new ExportOptions(scale, width, height, background, quality, smaller, orientation);
  }

  /**
   * Puts a PDF on an A4 page, in place of a page of its own size. The picture is centred, and
   * shrunk if it does not fit within margins of 10 mm.
   *
   * @param page which way round the page lies
   * @return a changed copy
   */
  public ExportOptions withOrientation(PageOrientation page) {
    return new ExportOptions(scale, width, height, background, quality, optimize, page);
  }

  /**
   * The factor by which the size is multiplied.
   *
   * @return the scale, if it was set
   */
  public OptionalDouble scale() {
    return scale == 0 ? OptionalDouble.empty() : OptionalDouble.of(scale);
  }

  /**
   * The width in pixels.
   *
   * @return the width, if it was set
   */
  public OptionalInt width() {
    return width == 0 ? OptionalInt.empty() : OptionalInt.of(width);
  }

  /**
   * The height in pixels.
   *
   * @return the height, if it was set
   */
  public OptionalInt height() {
    return height == 0 ? OptionalInt.empty() : OptionalInt.of(height);
  }

  /**
   * What shows where the page paints no background.
   *
   * @return the colour, if it was set
   */
  public Optional<String> background() {
    return Optional.ofNullable(background);
  }

  /**
   * The quality of JPEG and WebP.
   *
   * @return the quality, from 0 to 1
   */
  public double quality() {
    return quality;
  }

  /**
   * Whether an SVG is made smaller.
   *
   * @return whether an SVG is optimised
   */
  public boolean optimize() {
    return optimize;
  }

  /**
   * Which way round the page of a PDF lies.
   *
   * @return the orientation, if it was set
   */
  public Optional<PageOrientation> orientation() {
    return Optional.ofNullable(orientation);
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem + ".");
    }
  }
}
