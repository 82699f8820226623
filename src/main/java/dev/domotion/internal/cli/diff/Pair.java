package dev.domotion.internal.cli.diff;

import dev.domotion.compare.Changes;
import dev.domotion.compare.PixelDiff;
import dev.domotion.compare.PixelDifference;
import dev.domotion.image.Image;
import dev.domotion.internal.cli.diff.Outcome.Compared;
import dev.domotion.internal.cli.diff.Outcome.Score;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Two pictures, compared. Pictures of different sizes get no score. */
record Pair(Image before, Image after, PixelDifference difference, Optional<Scoring> scoring) {
  static Pair compare(Image before, Image after, PixelDiff pixelDiff, Optional<Scoring> scoring) {
    PixelDifference difference = pixelDiff.compare(before, after);
    return new Pair(before, after, difference, scoring.filter(any -> difference.sameSize()));
  }

  Compared outcome(boolean interpret, List<String> warnings) {
    int pixels = difference.count();
    Optional<Score> score =
        scoring.map(it -> new Score(it.method(), it.metric().score(before, after)));
    boolean match =
        score.isPresent() ? scoring.orElseThrow().passes(score.get().value(), pixels) : pixels == 0;
    String reason = difference.sameSize() ? "pixel-diff" : "layout-diff";
    return new Compared(
        match ? Optional.empty() : Optional.of(reason),
        message(match, score),
        pixels,
        difference.percentage(),
        score,
        interpret ? Optional.of(Changes.of(difference)) : Optional.empty(),
        warnings);
  }

  /** The metric's map, or else the diff picture. */
  Image picture() {
    return scoring.map(it -> it.metric().map(before, after)).orElseGet(difference::picture);
  }

  private String message(boolean match, Optional<Score> score) {
    if (!difference.sameSize()) {
      return "The images differ in size: " + size(before) + " and " + size(after) + ".";
    }
    return String.format(
        Locale.ROOT,
        "The images %s: %d %s (%.2f%%)%s.",
        match ? "match" : "differ",
        difference.count(),
        difference.count() == 1 ? "different pixel" : "different pixels",
        difference.percentage(),
        score
            .map(it -> String.format(Locale.ROOT, ", %s %.6f", it.method().title(), it.value()))
            .orElse(""));
  }

  private static String size(Image image) {
    return image.width() + "×" + image.height();
  }
}
