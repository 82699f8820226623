package dev.domotion.internal.verdict.baseline;

import dev.domotion.compare.Comparison;
import dev.domotion.compare.Tolerance;
import dev.domotion.image.Image;
import java.util.Arrays;
import java.util.Optional;

/** Whether a candidate matches its baseline. docs/baselines.md gives the three steps. */
sealed interface Verdict {
  /** The screenshots agree. */
  record Same() implements Verdict {}

  /** The drawings agree, and another rasteriser made the screenshots differ. */
  record Drift() implements Verdict {}

  /**
   * The page changed.
   *
   * @param judged today's picture, less any drift
   * @param comparison what the tolerance made of it
   */
  record Changed(Image judged, Comparison comparison) implements Verdict {}

  static Verdict on(Candidate candidate, Baseline baseline, Tolerance tolerance) {
    if (tolerance.comparator().isEmpty() && Arrays.equals(baseline.png(), candidate.png())) {
      return new Same();
    }
    Image expected = baseline.image();
    Image actual = candidate.image();
    Comparison screenshots = tolerance.compare(expected, actual);
    if (screenshots.match()) {
      return new Same();
    }
    // In the recording's environment the drawings need no comparing: agree or not, it is a change.
    Optional<Image> steady =
        expected.bounds().equals(actual.bounds())
            ? candidate.withoutDrift(baseline)
            : Optional.empty();
    if (steady.isEmpty()) {
      return new Changed(actual, screenshots);
    }
    Comparison drawings = tolerance.compare(expected, steady.get());
    return drawings.match() ? new Drift() : new Changed(steady.get(), drawings);
  }
}
