package dev.domotion.internal.verdict.baseline;

import dev.domotion.compare.PixelDifference;
import dev.domotion.compare.Region;
import dev.domotion.image.Box;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.verdict.explain.Explanation;
import dev.domotion.internal.verdict.results.Cause;
import dev.domotion.internal.verdict.results.ChangedRegion;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The changed regions of a picture, joined to the changes among its elements.
 *
 * @param explained whether the causes are all that changed, and account for every changed pixel
 * @param unexplained the regions that no change to an element accounts for
 * @param notes what followed from the causes, and what differs about the environment
 */
record RegionCauses(
    List<Cause> causes,
    List<ChangedRegion> regions,
    boolean explained,
    List<Region> unexplained,
    List<String> notes) {

  private static final int MAX_CAUSES = 50;
  private static final int MAX_REGIONS = 200;
  private static final int MAX_REGION_CAUSES = 5;
  private static final int MAX_DOUBTS = 3;

  /** For a plain image. */
  static RegionCauses unknown(List<Region> found) {
    return new RegionCauses(
        List.of(),
        found.stream().limit(MAX_REGIONS).map(region -> changed(region, List.of())).toList(),
        false,
        found,
        List.of());
  }

  static RegionCauses of(
      List<Region> found, PixelDifference difference, PageComparison pages, double scale) {
    List<Rect> areas = found.stream().map(region -> css(region.box(), scale)).toList();
    FontChanges fonts = pages.fontChanges();
    Explanation explanation =
        fonts.any() ? pages.explanation().withOtherFonts() : pages.explanation();
    List<Cause> edits = explanation.causes(areas);
    List<Rect> covered = explanation.explainedAreas(areas);
    BitSet accounted = pages.grid().mask(covered);

    Set<Cause> causes = new LinkedHashSet<>(edits);
    List<ChangedRegion> regions = new ArrayList<>();
    List<Region> unexplained = new ArrayList<>();
    for (Region region : found.subList(0, Math.min(MAX_REGIONS, found.size()))) {
      Rect area = css(region.box(), scale);
      List<Cause> own = explanation.causesAt(area);
      if (own.isEmpty() && !fonts.any() && covered.stream().noneMatch(area::intersects)) {
        own = explanation.painterAt(area).stream().toList();
        causes.addAll(own);
        unexplained.add(region);
      }
      // A region with no cause of its own was pushed by one elsewhere.
      regions.add(changed(region, own.isEmpty() ? edits : own));
    }
    boolean explained =
        !fonts.any()
            && !edits.isEmpty()
            && causes.size() <= MAX_CAUSES
            && unexplained.isEmpty()
            && pages.then().facts().withProvenance()
            && !explanation.hasOpaqueChange(areas)
            && pages.grid().holdsAll(accounted, difference);

    List<String> notes = new ArrayList<>(fonts.notes());
    notes.addAll(explanation.consequences(areas));
    if (!pages.sameEnvironment()) {
      notes.add(pages.environments());
    }
    pages.doubts().stream()
        .filter(doubt -> areas.stream().anyMatch(doubt.area()::intersects))
        .map(doubt -> "No proof of drift at " + doubt.reason())
        .distinct()
        .limit(MAX_DOUBTS)
        .forEach(notes::add);
    return new RegionCauses(
        causes.stream().limit(MAX_CAUSES).toList(), regions, explained, unexplained, notes);
  }

  private static ChangedRegion changed(Region region, List<Cause> causes) {
    return new ChangedRegion(
        region.box(),
        region.kind().label(),
        region.summary(),
        causes.stream().limit(MAX_REGION_CAUSES).toList());
  }

  private static Rect css(Box box, double scale) {
    return new Rect(box.x() / scale, box.y() / scale, box.width() / scale, box.height() / scale);
  }
}
