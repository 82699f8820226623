package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/** Something to draw. A list of nodes is drawn first to last. */
public sealed interface Node
    permits Group, ClipGroup, Transform, Part, Backdrop, Shape, TextPaint, BoxPaint, ContentPaint {
  /** A box that holds all that the node paints. It may be too large, never too small. */
  Rect bounds();

  /** The nodes that this one draws or uses, such as the content of a clip or a mask. */
  default List<Node> children() {
    return List.of();
  }

  /** A box that holds all that some nodes paint. */
  static Rect boundsOf(List<Node> nodes) {
    return nodes.stream().map(Node::bounds).reduce(Rect.EMPTY, Rect::union);
  }
}
