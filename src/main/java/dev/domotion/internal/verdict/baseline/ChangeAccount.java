package dev.domotion.internal.verdict.baseline;

import dev.domotion.compare.Changes;
import dev.domotion.compare.PixelDifference;
import dev.domotion.compare.Region;
import dev.domotion.compare.Ssim;
import dev.domotion.compare.Tolerance;
import dev.domotion.image.Image;
import dev.domotion.internal.support.io.Words;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.ChangedRegion;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * An account of a change: how much, where and why.
 *
 * @param extent how a sentence that starts "It differs from its baseline" goes on
 * @param causes the changes to elements, the likeliest first
 * @param explained whether they are all that changed, and account for every changed pixel
 * @param notes what followed from them, and what else differs
 * @param regions the groups of changed pixels
 * @param diff the changed pixels, marked on the baseline
 */
record ChangeAccount(
    String extent,
    List<Cause> causes,
    boolean explained,
    List<String> notes,
    List<ChangedRegion> regions,
    Image diff) {

  private static final int MAX_REGION_NOTES = 3;

  static ChangeAccount of(
      Verdict.Changed verdict, Candidate candidate, Baseline baseline, Tolerance tolerance) {
    Image expected = baseline.image();
    PixelDifference difference = tolerance.pixelDiff().compare(expected, verdict.judged());
    List<Region> found = Changes.of(difference).regions();
    RegionCauses causes =
        verdict
            .pages()
            .map(pages -> RegionCauses.of(found, difference, pages, candidate.scale()))
            .orElseGet(() -> RegionCauses.unknown(found));

    List<String> notes = new ArrayList<>();
    causes.unexplained().stream().limit(MAX_REGION_NOTES).map(Region::summary).forEach(notes::add);
    notes.addAll(causes.notes());
    if (tolerance.hasLimit() && difference.sameSize()) {
      notes.add("Beyond the tolerance: " + verdict.comparison().summary());
    }
    String extent =
        extent(expected, verdict.judged(), found.size(), difference.count())
            + verdict
                .pages()
                .map(PageComparison::fontChanges)
                .filter(FontChanges::any)
                .map(fonts -> ". " + fonts.headline())
                .orElse("");
    return new ChangeAccount(
        extent, causes.causes(), causes.explained(), notes, causes.regions(), difference.picture());
  }

  private static String extent(Image expected, Image actual, int regions, int pixels) {
    if (!expected.bounds().equals(actual.bounds())) {
      return String.format(
          Locale.ROOT,
          "in size: it was %d×%d and is now %d×%d",
          expected.width(),
          expected.height(),
          actual.width(),
          actual.height());
    }
    if (pixels == 0) {
      return "by the chosen method, though by no pixel beyond the threshold";
    }
    // Pictures that differ must not round to a perfect score.
    double ssim = Math.min(0.999, Ssim.defaults().score(expected, actual));
    return String.format(
        Locale.ROOT,
        "in %s (%s, SSIM %.3f)",
        Words.count(regions, "region"),
        Words.count(pixels, "pixel"),
        ssim);
  }
}
