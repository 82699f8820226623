package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.List;

/** Content that shows only inside a rounded rectangle. */
public record ClipGroup(RoundRect shape, Group content) implements Node {
  @Override
  public Rect bounds() {
    return shape.rect().intersect(content.bounds());
  }

  @Override
  public List<Node> children() {
    return content.children();
  }
}
