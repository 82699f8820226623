package dev.domotion.internal.verdict.baseline;

import dev.domotion.compare.Changes;
import dev.domotion.compare.PixelDifference;
import dev.domotion.compare.Ssim;
import dev.domotion.compare.Tolerance;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.io.Words;
import dev.domotion.internal.verdict.explain.Explanation;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.ChangedRegion;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/**
 * An account of a change: how much, where and why.
 *
 * @param extent how a sentence that starts "It differs from its baseline" goes on
 * @param causes the changes to elements, the likeliest first
 * @param notes what followed from them, and what else differs
 * @param regions the groups of changed pixels
 * @param diff the changed pixels, marked on the baseline
 */
record ChangeAccount(
    String extent,
    List<Cause> causes,
    List<String> notes,
    List<ChangedRegion> regions,
    Image diff) {

  private static final int MAX_CAUSES = 50;
  private static final int MAX_REGIONS = 200;
  private static final int MAX_REGION_CAUSES = 5;
  private static final int MAX_REGION_NOTES = 3;

  static ChangeAccount of(
      Verdict.Changed verdict, Candidate candidate, Baseline baseline, Tolerance tolerance) {
    Image expected = baseline.image();
    PixelDifference difference = tolerance.pixelDiff().compare(expected, verdict.judged());
    Changes changes = Changes.of(difference);
    double scale = candidate.scale();
    List<Rect> areas = changes.regions().stream().map(region -> css(region.box(), scale)).toList();
    PageComparison pages = verdict.pages().orElse(null);
    List<String> fonts = pages == null ? List.of() : fontChanges(pages.then(), pages.now());
    Optional<Explanation> explanation =
        verdict
            .pages()
            .map(PageComparison::explanation)
            .map(all -> fonts.isEmpty() ? all : all.withOtherFonts());
    List<Cause> causes =
        explanation.stream()
            .flatMap(known -> known.causes(areas).stream())
            .limit(MAX_CAUSES)
            .toList();
    List<ChangedRegion> regions = regions(changes, scale, explanation, causes);

    List<String> notes = new ArrayList<>(fonts);
    explanation.ifPresent(known -> notes.addAll(known.consequences(areas)));
    boolean unexplained = causes.isEmpty() && fonts.isEmpty() && !regions.isEmpty();
    if (unexplained) {
      regions.stream().limit(MAX_REGION_NOTES).map(ChangedRegion::summary).forEach(notes::add);
    }
    if (pages != null) {
      if (unexplained) {
        notes.add("No element's style, text or box changed there: look at images and canvases");
      }
      if (!pages.sameEnvironment()) {
        notes.add(pages.environments());
      }
      pages.doubts().stream()
          .filter(doubt -> areas.stream().anyMatch(doubt.area()::intersects))
          .map(doubt -> "No proof of drift at " + doubt.reason())
          .distinct()
          .limit(MAX_REGION_NOTES)
          .forEach(notes::add);
    }
    if (tolerance.hasLimit() && difference.sameSize()) {
      notes.add("Beyond the tolerance: " + verdict.comparison().summary());
    }
    String extent = extent(expected, verdict.judged(), areas.size(), difference.count());
    return new ChangeAccount(extent, causes, notes, regions, difference.picture());
  }

  /** A region with no cause of its own was pushed by one elsewhere, so it is given them all. */
  private static List<ChangedRegion> regions(
      Changes changes, double scale, Optional<Explanation> explanation, List<Cause> all) {
    return changes.regions().stream()
        .limit(MAX_REGIONS)
        .map(
            region -> {
              List<Cause> own =
                  explanation
                      .map(known -> known.causesAt(css(region.box(), scale)))
                      .orElse(List.of());
              List<Cause> causes =
                  (own.isEmpty() ? all : own).stream().limit(MAX_REGION_CAUSES).toList();
              return new ChangedRegion(
                  region.box(), region.kind().label(), region.summary(), causes);
            })
        .toList();
  }

  private static List<String> fontChanges(Recording then, Recording now) {
    List<String> notes = new ArrayList<>();
    for (String family : new TreeSet<>(now.fonts().keySet())) {
      String before = then.fonts().get(family);
      String after = now.fonts().get(family);
      if (before != null && !before.equals(after)) {
        notes.add("The font for " + family + " was " + before + " and is now " + after);
      }
    }
    return notes;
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

  private static Rect css(Box box, double scale) {
    return new Rect(box.x() / scale, box.y() / scale, box.width() / scale, box.height() / scale);
  }
}
