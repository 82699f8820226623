package dev.domotion.animate;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.animate.timeline.Composition;
import dev.domotion.internal.support.io.Disk;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A rendered {@link Animation}: one self-contained SVG that loops by CSS, with no script. */
public final class AnimatedSvg {
  private final String markup;
  private final Duration duration;
  private final List<String> warnings;
  private final List<String> patchWarnings;

  AnimatedSvg(Composition composition, boolean optimize) {
    this.markup = composition.markup(optimize);
    this.duration = Durations.ofMillis(composition.millis());
    this.warnings = composition.warnings();
    this.patchWarnings = composition.patchWarnings();
  }

  /**
   * The SVG document.
   *
   * @return the markup
   */
  public String markup() {
    return markup;
  }

  /**
   * The length of the loop.
   *
   * @return the sum of all holds and transitions
   */
  public Duration duration() {
    return duration;
  }

  /**
   * Where the animation is not what was asked for, as when typing was sped up to fit its frame.
   *
   * @return the warnings, each of which names its frame
   */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * What looks right but is pixels from a screenshot, not vectors.
   *
   * @return the warnings, each of which names its frame and its element
   */
  public List<String> patchWarnings() {
    return patchWarnings;
  }

  /**
   * Writes the SVG, and the folders that it needs.
   *
   * @param file the file, which is replaced atomically
   * @throws DomotionException if the file cannot be written
   */
  public void writeTo(Path file) {
    Disk.write(file, markup);
  }
}
