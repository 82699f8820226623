package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/** A copy of text and its decorations, already in the shadow's colour, to be moved and blurred. */
public record TextShadow(Shadow shadow, Group content) implements TextPaint {
  @Override
  public Rect bounds() {
    return content
        .bounds()
        .translate(shadow.offset().x(), shadow.offset().y())
        .outset(1.5 * shadow.blur());
  }

  @Override
  public List<Node> children() {
    return content.children();
  }

  @Override
  public List<ShapingRun> runs() {
    return List.of();
  }
}
