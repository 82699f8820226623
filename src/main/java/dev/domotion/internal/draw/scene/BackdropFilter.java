package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element with a {@code backdrop-filter}. It stands in the scene only until what lies behind it
 * is known, and is drawn without its filter where that cannot be worked out.
 *
 * @param coverage paint whose alpha says where the filter shows, when a mask or clip path limits it
 * @param alpha the element's opacity, which Chromium applies to the filtered backdrop on its own
 */
public record BackdropFilter(
    List<Filter> filters, RoundRect shape, @Nullable Group coverage, double alpha, Group content)
    implements BoxPaint {
  @Override
  public Rect bounds() {
    return shape.rect().union(content.bounds());
  }

  @Override
  public List<Node> children() {
    return content.children();
  }
}
