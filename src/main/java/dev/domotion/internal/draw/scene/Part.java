package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/**
 * All the paint of one element, kept together and whole so that an animation can move it.
 *
 * @param id the element's backend id
 * @param box its border box
 * @param pivot its transform origin, in the coordinates of the box
 */
public record Part(int id, Rect box, Point pivot, Group content) implements Node {
  /** A part may move anywhere. */
  @Override
  public Rect bounds() {
    return Rect.EVERYTHING;
  }

  @Override
  public List<Node> children() {
    return content.children();
  }
}
