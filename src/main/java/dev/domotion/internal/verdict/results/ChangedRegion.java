package dev.domotion.internal.verdict.results;

import dev.domotion.image.Box;
import java.util.List;

/**
 * A group of changed pixels.
 *
 * @param box where it lies, in pixels of the screenshot
 * @param kind in words, such as {@code colour change}
 * @param summary one sentence about it
 * @param causes the changes to elements that explain it, if any are known
 */
public record ChangedRegion(Box box, String kind, String summary, List<Cause> causes) {
  public ChangedRegion {
    causes = List.copyOf(causes);
  }
}
