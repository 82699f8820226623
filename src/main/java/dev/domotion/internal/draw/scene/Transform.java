package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/** Content in a coordinate system of its own. */
public record Transform(Matrix matrix, Group content) implements Node {
  @Override
  public Rect bounds() {
    return content.bounds().isEmpty() ? Rect.EMPTY : matrix.apply(content.bounds());
  }

  @Override
  public List<Node> children() {
    return content.children();
  }
}
