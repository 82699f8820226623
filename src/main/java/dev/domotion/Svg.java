package dev.domotion;

import dev.domotion.error.DomotionException;
import dev.domotion.export.ExportFormat;
import dev.domotion.export.ExportOptions;
import dev.domotion.image.Image;
import dev.domotion.internal.capture.plugins.Plugins;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.draw.export.Exports;
import dev.domotion.internal.support.io.DataUrls;
import dev.domotion.internal.support.io.Disk;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import dev.domotion.plugin.Exporter;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.assertj.core.api.AssertProvider;
import org.jspecify.annotations.Nullable;

/**
 * One capture of a page: a self-contained SVG, and the screenshot that it was checked against.
 *
 * <p>It is immutable and no longer tied to the page. The SVG is drawn when it is first needed, and
 * every export comes from that one drawing. AssertJ's {@code assertThat} accepts it.
 */
public final class Svg implements AssertProvider<SvgAssert> {
  private final Shot shot;
  private final @Nullable TestBaselines baselines;
  private final Plugins plugins;
  private final Map<String, Exporter> exporters;

  Svg(Shot shot, @Nullable TestBaselines baselines) {
    this(shot, baselines, new Plugins(List.of()));
  }

  Svg(Shot shot, @Nullable TestBaselines baselines, Plugins plugins) {
    this.shot = shot;
    this.baselines = baselines;
    this.plugins = plugins;
    this.exporters = plugins.exporters();
  }

  /**
   * The SVG document. The same page gives the same text.
   *
   * @return the markup
   */
  public String markup() {
    return shot.rendering().markup();
  }

  /**
   * What could not be awaited, read or drawn as vectors. Each warning names its element.
   *
   * @return the warnings; empty when the capture is all vectors and right
   */
  public List<String> warnings() {
    return shot.rendering().warnings();
  }

  /**
   * Chromium's own picture of what was captured.
   *
   * @return a PNG
   */
  public byte[] screenshot() {
    return shot.capture().screenshot().clone();
  }

  /**
   * The width of what was captured.
   *
   * @return CSS pixels
   */
  public int width() {
    return (int) shot.capture().region().width();
  }

  /**
   * The height of what was captured.
   *
   * @return CSS pixels
   */
  public int height() {
    return (int) shot.capture().region().height();
  }

  /**
   * Writes a file, and its folders, in the format that its extension names.
   *
   * @param file ends in {@code .svg}, {@code .png}, {@code .jpg}, {@code .webp}, {@code .pdf} or
   *     the name of a plugin's format; any other name gets the SVG
   */
  public void writeTo(Path file) {
    writeTo(file, ExportOptions.defaults());
  }

  /**
   * Writes a file, and its folders, in the format that its extension names.
   *
   * @param file see {@link #writeTo(Path)}
   * @param options the size, background and quality of a built-in format
   */
  public void writeTo(Path file, ExportOptions options) {
    String extension = Exports.extensionOf(file);
    boolean custom = exporters.containsKey(extension);
    Disk.write(file, custom ? export(extension) : export(Exports.formatOf(extension), options));
  }

  /**
   * Encodes the capture at its own size.
   *
   * @param format the format
   * @return the content of a file
   */
  public byte[] export(ExportFormat format) {
    return export(format, ExportOptions.defaults());
  }

  /**
   * Encodes the capture.
   *
   * @param format the format
   * @param options the size, background and quality
   * @return the content of a file
   */
  public byte[] export(ExportFormat format, ExportOptions options) {
    String name = format.name().toLowerCase(Locale.ROOT);
    return plugins.export(name, options, chosen -> Exports.encode(shot, format, chosen));
  }

  /**
   * Encodes the capture with an exporter of one of its plugins.
   *
   * @param format the name under which the plugin lists the exporter
   * @return the content of a file
   * @throws DomotionException if no plugin of this capture has that format
   */
  public byte[] export(String format) {
    String name = format.toLowerCase(Locale.ROOT);
    Exporter exporter = exporters.get(name);
    if (exporter == null) {
      throw new DomotionException(
          "No plugin of this capture exports \"%s\"; they export %s. Add the plugin, or pass an ExportFormat."
              .formatted(format, new TreeSet<>(exporters.keySet())));
    }
    return plugins.export(
        name, ExportOptions.defaults(), unused -> exporter.export(markup(), screenshot()));
  }

  /**
   * The SVG as an address, for an {@code img} or a style sheet.
   *
   * @return a {@code data:} URL in Base64
   */
  public String toDataUrl() {
    return toDataUrl(ExportFormat.SVG, ExportOptions.defaults());
  }

  /**
   * An export as an address.
   *
   * @param format the format
   * @param options the size, background and quality
   * @return a {@code data:} URL in Base64
   */
  public String toDataUrl(ExportFormat format, ExportOptions options) {
    return DataUrls.encode(format.mediaType(), export(format, options));
  }

  /**
   * Paints the SVG at the size of the screenshot.
   *
   * @return a new image
   */
  public BufferedImage toBufferedImage() {
    return toBufferedImage(ExportOptions.defaults());
  }

  /**
   * Paints the SVG.
   *
   * @param options the size and background
   * @return a new image
   */
  public BufferedImage toBufferedImage(ExportOptions options) {
    return Image.decode(export(ExportFormat.PNG, options)).toBufferedImage();
  }

  /**
   * Starts assertions on this capture. AssertJ's {@code assertThat(svg)} calls this.
   *
   * @return the assertions
   */
  @Override
  public SvgAssert assertThat() {
    return new SvgAssert(this);
  }

  /** Two captures are equal when their markup is. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || (other instanceof Svg svg && markup().equals(svg.markup()));
  }

  @Override
  public int hashCode() {
    return markup().hashCode();
  }

  @Override
  public String toString() {
    return "Svg[" + width() + "x" + height() + "]";
  }

  Shot shot() {
    return shot;
  }

  @Nullable TestBaselines baselines() {
    return baselines;
  }
}
