package dev.domotion.internal.capture.shoot;

import dev.domotion.internal.capture.agent.View;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/**
 * What a screenshot covers.
 *
 * @param region the part of the top document, in whole CSS pixels
 * @param viewport the part that is on screen
 * @param view the state of the viewport
 * @param warnings what was asked for and is not in the region
 */
public record Framing(Rect region, Rect viewport, View view, List<String> warnings) {
  public boolean onScreen() {
    return viewport.contains(region);
  }
}
