package dev.domotion.internal.verdict.drift;

import dev.domotion.image.Image;
import dev.domotion.internal.draw.paint.Nudge;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.verdict.explain.Doubt;
import dev.domotion.internal.verdict.explain.Doubt.Scope;
import dev.domotion.internal.verdict.explain.Explanation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Lets a differing pixel pass only where what produced it is known to be the same. That it looks
 * like anti-aliasing proves nothing: an 8 and a 3 differ by no more. docs/baselines.md lists the
 * proofs.
 */
public final class DriftProof {
  /** How far an element's paint may lie from its box and still have caused a patch. */
  private static final int PATCH_REACH = 8;

  private final Rendition then;
  private final Rendition now;
  private final PixelGrid grid;
  private final BitSet unproven = new BitSet();
  private final List<Doubt> reasons = new ArrayList<>();

  /** Works out which pixels lack a proof. */
  public DriftProof(Rendition then, Rendition now, Explanation explanation, PixelGrid grid) {
    this.then = then;
    this.now = now;
    this.grid = grid;
    compareVectors();
    List<Doubt> doubts = explanation.doubts(grid.bounds());
    for (Doubt doubt : doubts) {
      if (doubt.scope() == Scope.EVERY_PIXEL) {
        unproven.or(grid.mask(List.of(doubt.area())));
      }
      if (doubt.scope() != Scope.PATCHES) {
        reasons.add(doubt);
      }
    }
    PatchCluster.of(then.patches(), now.patches()).forEach(cluster -> judge(cluster, doubts));
    judgeNudges(explanation.editedAreas());
    BitSet solid = SolidChange.find(then.screenshot(), now.screenshot(), grid, unproven);
    if (!solid.isEmpty()) {
      unproven.or(solid);
      reasons.add(
          new Doubt(
              grid.bounds(), "an area that has a wholly different colour", Scope.EVERY_PIXEL));
    }
  }

  /** Today's screenshot, with the baseline's pixels wherever the difference is drift. */
  public Image withoutDrift() {
    return grid.merge(then.screenshot(), now.screenshot(), unproven);
  }

  /** Why pixels lack a proof, apart from those at which the vectors differ. */
  public List<Doubt> reasons() {
    return reasons;
  }

  private void compareVectors() {
    Element before = then.vectors();
    Element after = now.vectors();
    SamePictures.share(before, then.facts(), after, now.facts());
    unproven.or(VectorDifference.of(before, after, grid));
  }

  /**
   * A patch holds a browser's own pixels, so one doubt about what lies under it voids all of it.
   */
  private void judge(PatchCluster cluster, List<Doubt> doubts) {
    if (!then.facts().withProvenance()) {
      unproven.or(grid.mask(cluster.patches()));
      return;
    }
    for (Doubt doubt : doubts) {
      if (cluster.touches(doubt.area().outset(PATCH_REACH))) {
        unproven.or(grid.mask(cluster.patches()));
        reasons.add(new Doubt(cluster.hull(), doubt.reason(), Scope.PATCHES));
        return;
      }
    }
  }

  /** An edit can move a line's start, and with it the glyphs, and leave their box where it was. */
  private void judgeNudges(List<Rect> edited) {
    Nudge.differences(then.drawing(), now.drawing()).stream()
        .filter(area -> edited.stream().anyMatch(area::intersects))
        .forEach(
            area -> {
              unproven.or(grid.mask(List.of(area)));
              reasons.add(
                  new Doubt(
                      area,
                      "text that lies a pixel from its box, in an element that changed",
                      Scope.PATCHES));
            });
  }
}
