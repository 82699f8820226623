package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.support.geom.Rect;

/**
 * A place where nothing proves that two pictures came from the same page.
 *
 * @param area in CSS pixels from the capture's corner
 * @param reason the element, and what changed or is unknown about it
 * @param scope which pixels there it concerns
 */
public record Doubt(Rect area, String reason, Scope scope) {
  /** Which pixels a doubt concerns. */
  public enum Scope {
    /** All: the vectors would not show the change. */
    EVERY_PIXEL,
    /** Those under a patch, and those of its own picture, which is compared strictly. */
    PICTURE,
    /** Those under a patch. Elsewhere the vectors show whether anything changed. */
    PATCHES
  }
}
