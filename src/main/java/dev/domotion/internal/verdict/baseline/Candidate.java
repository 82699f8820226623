package dev.domotion.internal.verdict.baseline;

import dev.domotion.image.Image;
import dev.domotion.internal.verdict.results.PatchedArea;
import java.util.List;
import java.util.Optional;

/** Today's picture, which may become a baseline. Its SVG is drawn only when asked for. */
interface Candidate {
  byte[] png();

  Image image();

  /** Whether it has an SVG, which this does not draw. */
  boolean hasDrawing();

  /** What is known to be wrong with it without drawing, such as a web font that failed. */
  List<String> captureWarnings();

  /** What its page had not finished when it was captured. */
  default List<String> pending() {
    return List.of();
  }

  /** Its pixels to a CSS pixel. */
  double scale();

  /** Its drawing and facts; empty for a plain image. */
  Optional<Recording> recording();

  /** The patches of its drawing. */
  List<PatchedArea> patches();

  /** All its warnings, those of its drawing included. */
  List<String> warnings();

  /** Draws it and sets it beside a baseline's recording; empty if either is a plain image. */
  Optional<PageComparison> beside(Baseline baseline);
}
