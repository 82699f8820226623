package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/** Shapes that are drawn without anti-aliasing. */
public record Crisp(Group content) implements ContentPaint {
  @Override
  public Rect bounds() {
    return content.bounds();
  }

  @Override
  public List<Node> children() {
    return content.children();
  }
}
