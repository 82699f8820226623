package dev.domotion;

import dev.domotion.image.Image;
import dev.domotion.image.ImageFile;
import dev.domotion.image.ImageFormat;
import dev.domotion.internal.support.io.Log;
import dev.domotion.internal.verdict.baseline.Expectation;
import dev.domotion.internal.verdict.baseline.TestBaselines;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import org.assertj.core.api.AssertProvider;
import org.jspecify.annotations.Nullable;

/**
 * A plain picture from any tool, ready to be checked against a baseline. Immutable.
 *
 * <pre>{@code
 * assertThat(domotion.image(Path.of("target/chart.png"))).matchesBaseline();
 * }</pre>
 */
public final class Screenshot implements AssertProvider<ScreenshotAssert> {
  private final byte[] png;
  private final Image image;
  private final @Nullable TestBaselines baselines;

  private Screenshot(byte[] png, Image image, @Nullable TestBaselines baselines) {
    this.png = png;
    this.image = image;
    this.baselines = baselines;
  }

  static Screenshot of(byte[] encoded, @Nullable TestBaselines baselines) {
    Image image = ImageFile.decode(encoded).shown(warning -> Log.warn("A picture: " + warning));
    return ImageFormat.ofContent(encoded).equals(Optional.of(ImageFormat.PNG))
        ? new Screenshot(encoded.clone(), image, baselines)
        : of(image, baselines);
  }

  static Screenshot of(Path file, @Nullable TestBaselines baselines) {
    return of(ImageFile.read(file).shown(warning -> Log.warn(file + ": " + warning)), baselines);
  }

  static Screenshot of(BufferedImage picture, @Nullable TestBaselines baselines) {
    return of(Image.of(picture), baselines);
  }

  private static Screenshot of(Image image, @Nullable TestBaselines baselines) {
    return new Screenshot(image.encode(ImageFormat.PNG), image, baselines);
  }

  /**
   * Lets AssertJ's {@code assertThat} find the assertions on a picture.
   *
   * @return the assertions on this picture
   */
  @Override
  public ScreenshotAssert assertThat() {
    return new ScreenshotAssert(this);
  }

  @Override
  public String toString() {
    return "Screenshot[" + image.width() + "×" + image.height() + "]";
  }

  @Nullable TestBaselines baselines() {
    return baselines;
  }

  void check(TestBaselines against, Expectation expectation) {
    against.check(png, image, expectation);
  }
}
