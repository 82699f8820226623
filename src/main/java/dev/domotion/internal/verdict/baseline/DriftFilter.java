package dev.domotion.internal.verdict.baseline;

import dev.domotion.compare.PixelDifference;
import dev.domotion.compare.Tolerance;
import dev.domotion.image.Box;
import dev.domotion.image.Image;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.draw.verify.Rasterizer;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import dev.domotion.internal.support.svg.SvgWriter;
import dev.domotion.internal.verdict.explain.Explanation;
import dev.domotion.internal.verdict.explain.Fact;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Separates a change to the page from a change of rasteriser, pixel by pixel.
 *
 * <p>Where both SVGs are vectors, today's browser draws both, and that decides. Patches, canvases
 * and video frames hold the old rasteriser's pixels, so there the screenshots must do: a difference
 * counts if an element there has changed, or if it is more than another drawing of the same edges.
 */
final class DriftFilter {
  private static final String PATCH = "data-raster";
  private static final Set<String> PAINTED_BY_BROWSER = Set.of("canvas", "video");

  private final Image expected;
  private final Recording then;
  private final Shot shot;
  private final Recording now;

  DriftFilter(Image expected, Recording then, Shot shot, Recording now) {
    this.expected = expected;
    this.then = then;
    this.shot = shot;
    this.now = now;
  }

  /** Today's screenshot, with the baseline's pixels wherever the difference is drift. */
  Image apply() {
    Image actual = shot.screenshot();
    int width = expected.width();
    BitSet edited = mask(new Explanation(then.facts(), now.facts()).changedAreas());
    BitSet raster = mask(patches(edited));
    raster.or(mask(boxes(fact -> PAINTED_BY_BROWSER.contains(fact.tag()))));

    BitSet sameText = mask(boxes(fact -> !fact.text().isEmpty()));
    sameText.andNot(edited);

    BitSet changed = redrawn(sameText);
    for (int i = raster.nextSetBit(0); i >= 0; i = raster.nextSetBit(i + 1)) {
      boolean drift =
          !edited.get(i)
              && EdgeDrift.explains(expected, actual, i % width, i / width, sameText.get(i));
      changed.set(i, !drift);
    }

    int[] steady = expected.pixels().clone();
    changed.stream().forEach(i -> steady[i] = actual.pixels()[i]);
    return Image.wrap(width, expected.height(), steady);
  }

  /**
   * The pixels at which the two drawings differ, without their patches. A glyph lies on a quarter
   * pixel, and versions of Chromium round a tie differently; in unchanged text that is let pass.
   */
  private BitSet redrawn(BitSet sameText) {
    BitSet differing = new BitSet();
    String before = vectors(then);
    String after = vectors(now);
    if (before.equals(after)) {
      return differing;
    }
    Image old = rasterize(before);
    Image today = rasterize(after);

    PixelDifference difference = Tolerance.defaults().pixelDiff().compare(old, today);
    Box box = difference.bounds();
    for (int y = box.y(); y < box.bottom(); y++) {
      for (int x = box.x(); x < box.right(); x++) {
        int i = y * expected.width() + x;
        if (difference.differs(x, y)
            && !(sameText.get(i) && EdgeDrift.isQuarterPixel(old, today, x, y))) {
          differing.set(i);
        }
      }
    }
    return differing;
  }

  private static String vectors(Recording recording) {
    Element root = Element.of("svg");
    root.attributes().putAll(recording.drawing().attributes());
    recording.drawing().children().stream().filter(child -> !isPatch(child)).forEach(root::add);
    return SvgWriter.write(root);
  }

  private Image rasterize(String markup) {
    return Rasterizer.rasterize(shot.host(), markup, expected.width(), expected.height(), 1);
  }

  /**
   * The patches of both SVGs. Under another build of the browser, one that is no longer needed
   * though no element there changed is left out: today's drawing is known to be right, and the old
   * build painted the same thing otherwise, as it may a native control's border.
   */
  private List<Rect> patches(BitSet edited) {
    List<Rect> today = patchesOf(now).toList();
    boolean sameBuild = then.environment().browser().equals(now.environment().browser());
    Predicate<Rect> counts =
        patch ->
            sameBuild
                || today.stream().anyMatch(patch::intersects)
                || mask(List.of(patch)).intersects(edited);
    return Stream.concat(patchesOf(then).filter(counts), today.stream()).toList();
  }

  private static Stream<Rect> patchesOf(Recording recording) {
    return recording.drawing().children().stream()
        .filter(DriftFilter::isPatch)
        .map(
            patch ->
                new Rect(
                    number(patch, "x"),
                    number(patch, "y"),
                    number(patch, "width"),
                    number(patch, "height")));
  }

  private List<Rect> boxes(Predicate<Fact> which) {
    return Stream.of(then, now)
        .flatMap(recording -> recording.facts().elements().stream())
        .filter(fact -> fact.shown() && which.test(fact))
        .map(Fact::box)
        .toList();
  }

  /** The pixels of the screenshot that some areas, in CSS pixels, touch. */
  private BitSet mask(List<Rect> areas) {
    double scale = shot.capture().scale();
    BitSet pixels = new BitSet();
    for (Rect area : areas) {
      Rect whole =
          new Rect(area.x() * scale, area.y() * scale, area.width() * scale, area.height() * scale)
              .intersect(new Rect(0, 0, expected.width(), expected.height()))
              .enclosing();
      for (int y = (int) whole.y(); y < whole.bottom() && !whole.isEmpty(); y++) {
        int start = y * expected.width() + (int) whole.x();
        pixels.set(start, start + (int) whole.width());
      }
    }
    return pixels;
  }

  private static boolean isPatch(Element element) {
    return element.get(PATCH) != null;
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.attributes().getOrDefault(attribute, "0"));
  }
}
