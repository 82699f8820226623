package dev.domotion.internal.animate.timeline;

import dev.domotion.internal.draw.optimize.Optimizer;
import dev.domotion.internal.support.svg.Element;
import java.util.List;

/**
 * A finished animation.
 *
 * @param root the SVG
 * @param millis the length of its loop
 * @param warnings where it is not what was asked for
 * @param patchWarnings what its captures patched from their screenshots
 */
public record Composition(
    Element root, double millis, List<String> warnings, List<String> patchWarnings) {
  /** The markup, in which whatever occurs twice is defined once. */
  public String markup(boolean optimize) {
    return optimize ? Optimizer.optimize(root.copy()) : Optimizer.share(root.copy());
  }
}
