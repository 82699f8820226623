package dev.domotion.compare;

import dev.domotion.image.Image;
import dev.domotion.internal.support.io.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * What changed between two pictures, from their pixels alone. Every pixel that the comparison
 * counted belongs to exactly one region.
 *
 * @param regions the changed regions, those with the most pixels first
 * @param pixels how many pixels changed in all
 * @param percentage their share of the picture, from 0 to 100
 */
public record Changes(List<Region> regions, int pixels, double percentage) {
  /**
   * Copies the list.
   *
   * @param regions the changed regions, those with the most pixels first
   * @param pixels how many pixels changed in all
   * @param percentage their share of the picture, from 0 to 100
   */
  public Changes {
    regions = List.copyOf(regions);
  }

  /**
   * {@return the changes that the default pixel comparison finds}
   *
   * @param before the earlier picture
   * @param after the later picture, of any size
   */
  public static Changes between(Image before, Image after) {
    return between(before, after, PixelDiff.defaults());
  }

  /**
   * {@return the changes that a given pixel comparison finds}
   *
   * @param before the earlier picture
   * @param after the later picture, of any size
   * @param pixelDiff what counts as a changed pixel
   */
  public static Changes between(Image before, Image after, PixelDiff pixelDiff) {
    return of(pixelDiff.compare(before, after));
  }

  /**
   * {@return the changes in a comparison that has been made}
   *
   * @param difference its result
   */
  public static Changes of(PixelDifference difference) {
    return new Changes(
        RegionClassifier.regions(difference), difference.count(), difference.percentage());
  }

  /** {@return how much of the picture changed} */
  public Severity severity() {
    return Severity.of(percentage);
  }

  /** {@return one sentence that says how much changed, and in which ways} */
  public String summary() {
    if (regions.isEmpty()) {
      return "No pixel changed.";
    }
    String share =
        percentage < 0.01 ? "Under 0.01" : String.format(Locale.ROOT, "%.2f", percentage);
    return String.format(
        Locale.ROOT,
        "%s%% of the image changed, in %s: %s.",
        share,
        Words.count(regions.size(), "region"),
        tally());
  }

  private String tally() {
    Map<ChangeKind, Integer> counts = new EnumMap<>(ChangeKind.class);
    regions.forEach(region -> counts.merge(region.kind(), 1, Integer::sum));
    StringJoiner tally = new StringJoiner(", ");
    counts.forEach(
        (kind, count) -> {
          String noun = kind == ChangeKind.RENDERING_NOISE ? "noisy spot" : kind.label();
          tally.add(Words.count(count, noun));
        });
    return tally.toString();
  }
}
