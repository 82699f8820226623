package dev.domotion.internal.verdict.drift;

import dev.domotion.compare.PixelDifference;
import dev.domotion.compare.Tolerance;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.SvgWriter;
import dev.domotion.internal.verdict.explain.Explanation;
import dev.domotion.internal.verdict.facts.Fact;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The rules by which a baseline of format 1 was promised to pass. It has no record of what drew its
 * patches and canvases, so a difference there passes if no element has changed and it is no more
 * than another drawing of the same edges. That proves nothing, and a pass by it says so.
 */
public final class Likeness {
  private static final Set<String> PAINTED_BY_BROWSER = Set.of("canvas", "video");

  private final Rendition then;
  private final Rendition now;
  private final PixelGrid grid;

  public Likeness(Rendition then, Rendition now, PixelGrid grid) {
    this.then = then;
    this.now = now;
    this.grid = grid;
  }

  /** Today's screenshot, with the baseline's pixels wherever the difference looks like drift. */
  public Image withoutDrift(Explanation explanation, boolean sameBuild) {
    Image expected = then.screenshot();
    Image actual = now.screenshot();
    int width = grid.width();
    BitSet edited = grid.mask(explanation.changedAreas());
    BitSet raster = grid.mask(patches(edited, sameBuild));
    raster.or(grid.mask(boxes(fact -> PAINTED_BY_BROWSER.contains(fact.tag()))));

    BitSet sameText = grid.mask(boxes(fact -> !fact.text().isEmpty()));
    sameText.andNot(edited);

    BitSet changed = redrawn(sameText);
    BitSet mended = grid.mask(aroundOldPatches());
    mended.and(changed);
    raster.or(mended);
    for (int i = raster.nextSetBit(0); i >= 0; i = raster.nextSetBit(i + 1)) {
      boolean drift =
          !edited.get(i)
              && EdgeDrift.explains(expected, actual, i % width, i / width, sameText.get(i));
      changed.set(i, !drift);
    }
    return grid.merge(expected, actual, changed);
  }

  /** The pixels at which the two drawings differ, less a quarter pixel in unchanged text. */
  private BitSet redrawn(BitSet sameText) {
    BitSet differing = new BitSet();
    String before = SvgWriter.write(then.vectors());
    String after = SvgWriter.write(now.vectors());
    if (before.equals(after)) {
      return differing;
    }
    Image old = grid.rasterize(before);
    Image today = grid.rasterize(after);

    PixelDifference difference = Tolerance.defaults().pixelDiff().compare(old, today);
    Box box = difference.bounds();
    for (int y = box.y(); y < box.bottom(); y++) {
      for (int x = box.x(); x < box.right(); x++) {
        int i = y * grid.width() + x;
        if (difference.differs(x, y)
            && !(sameText.get(i) && EdgeDrift.isQuarterPixel(old, today, x, y))) {
          differing.set(i);
        }
      }
    }
    return differing;
  }

  /**
   * Where the baseline's vectors were known to be wrong, so that a later Domotion may draw them
   * otherwise: its patches, and the text that reaches under them.
   */
  private List<Rect> aroundOldPatches() {
    List<Rect> patches = then.patches();
    return Stream.concat(
            patches.stream(),
            boxes(
                fact -> !fact.text().isEmpty() && patches.stream().anyMatch(fact.box()::intersects))
                .stream())
        .toList();
  }

  /** The patches of both SVGs, less those that another build no longer needs. */
  private List<Rect> patches(BitSet edited, boolean sameBuild) {
    List<Rect> today = now.patches();
    Predicate<Rect> counts =
        patch ->
            sameBuild
                || today.stream().anyMatch(patch::intersects)
                || grid.mask(List.of(patch)).intersects(edited);
    return Stream.concat(then.patches().stream().filter(counts), today.stream()).toList();
  }

  private List<Rect> boxes(Predicate<Fact> which) {
    return Stream.of(then, now)
        .flatMap(rendition -> rendition.facts().elements().stream())
        .filter(fact -> fact.shown() && which.test(fact))
        .map(Fact::box)
        .toList();
  }
}
