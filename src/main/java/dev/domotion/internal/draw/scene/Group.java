package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/** Nodes drawn one after another. */
public record Group(List<Node> children, Rect bounds) implements Node {
  public static final Group EMPTY = of(List.of());

  public static Group of(List<Node> children) {
    return new Group(List.copyOf(children), Node.boundsOf(children));
  }

  /** A node as a group: itself if it is one. */
  public static Group around(Node node) {
    return node instanceof Group group ? group : of(List.of(node));
  }
}
