package dev.domotion.internal.verdict.baseline;

import dev.domotion.compare.Comparison;
import dev.domotion.compare.Tolerance;
import dev.domotion.image.Image;
import dev.domotion.internal.support.io.Futures;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Whether a candidate matches its baseline. docs/baselines.md gives the three steps. */
sealed interface Verdict {
  /** The screenshots agree. */
  record Same() implements Verdict {}

  /**
   * The page is the same, and another rasteriser made the screenshots differ.
   *
   * @param proven false if only the rules of format 1 say so
   */
  record Drift(PageComparison pages, boolean proven) implements Verdict {}

  /**
   * The page changed.
   *
   * @param judged today's picture, less any drift
   * @param comparison what the tolerance made of it
   * @param pages empty for a plain image
   */
  record Changed(Image judged, Comparison comparison, Optional<PageComparison> pages)
      implements Verdict {}

  static Verdict on(Candidate candidate, Baseline baseline, Tolerance tolerance) {
    if (tolerance.comparator().isEmpty() && Arrays.equals(baseline.png(), candidate.png())) {
      return new Same();
    }
    CompletableFuture<Image> decoding = CompletableFuture.supplyAsync(baseline::image);
    Image actual = candidate.image();
    Image expected = Futures.join(decoding);
    Comparison screenshots = tolerance.compare(expected, actual);
    if (screenshots.match()) {
      return new Same();
    }
    Optional<PageComparison> pages = candidate.beside(baseline);
    // In the recording's environment the drawings need no comparing: agree or not, it is a change.
    if (pages.isEmpty()
        || pages.get().sameEnvironment()
        || !expected.bounds().equals(actual.bounds())) {
      return new Changed(actual, screenshots, pages);
    }
    Image steady = pages.get().withoutProvenDrift();
    Comparison drawings = tolerance.compare(expected, steady);
    if (drawings.match()) {
      return new Drift(pages.get(), true);
    }
    Image likely = pages.get().withoutLikelyDrift().orElse(null);
    if (likely == null) {
      return new Changed(steady, drawings, pages);
    }
    Comparison likeness = tolerance.compare(expected, likely);
    return likeness.match() ? new Drift(pages.get(), false) : new Changed(likely, likeness, pages);
  }
}
