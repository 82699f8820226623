package dev.domotion.internal.draw.layout;

import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.TextRun;
import dev.domotion.internal.draw.scene.Transform;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;

/**
 * Nodes in paint order, each with the clips that apply to it. Clips follow containing blocks and
 * paint order follows stacking contexts, so the two cannot be one tree until the order is known.
 */
final class DisplayList {
  private final List<Item> items = new ArrayList<>();

  private record Item(ClipChain clips, Node node) {}

  void add(ClipChain clips, Node node) {
    if (!node.bounds().isEmpty()) {
      items.add(placeFor(node), new Item(clips, node));
    }
  }

  /**
   * A line is painted from left to right. That shows where joined letters differ in colour, and
   * only there does right-to-left text give up the order in which it is read.
   */
  private int placeFor(Node node) {
    int place = items.size();
    if (node instanceof TextRun run && run.run().rightToLeft()) {
      for (int i = place - 1; i >= 0 && isBefore(items.get(i).node(), run); i--) {
        TextRun before = (TextRun) items.get(i).node();
        place = before.fill().equals(run.fill()) ? place : i;
      }
    }
    return place;
  }

  private static boolean isBefore(Node earlier, TextRun run) {
    return earlier instanceof TextRun other
        && other.run().rightToLeft()
        && other.anchor().y() == run.anchor().y()
        && other.anchor().x() > run.anchor().x();
  }

  void add(ClipChain clips, List<Node> nodes) {
    nodes.forEach(node -> add(clips, node));
  }

  void add(DisplayList later) {
    items.addAll(later.items);
  }

  /** The clips of a chain that apply to every node too. */
  ClipChain sharedWith(ClipChain chain) {
    return items.stream().map(Item::clips).reduce(chain, ClipChain::sharedWith);
  }

  /** The nodes under their clips, apart from those of {@code applied}, which the caller adds. */
  Group fold(ClipChain applied) {
    return fold(items, applied.depth());
  }

  private static Group fold(List<Item> items, int depth) {
    List<Node> nodes = new ArrayList<>();
    int from = 0;
    while (from < items.size()) {
      Item first = items.get(from);
      int to = from + 1;
      if (first.clips().depth() <= depth) {
        nodes.add(first.node());
      } else {
        ClipChain clip = first.clips().upTo(depth + 1);
        while (to < items.size() && items.get(to).clips().upTo(depth + 1).equals(clip)) {
          to++;
        }
        Group content = fold(items.subList(from, to), depth + 1);
        if (clip.shift().equals(Point.ZERO)) {
          addClipped(clip.shape(), content, nodes);
        } else {
          nodes.add(new Transform(Matrix.translation(clip.shift().x(), clip.shift().y()), content));
        }
      }
      from = to;
    }
    return Group.of(nodes);
  }

  private static void addClipped(RoundRect shape, Group content, List<Node> nodes) {
    List<Node> seen =
        content.children().stream().filter(node -> node.bounds().intersects(shape.rect())).toList();
    if (seen.stream().allMatch(node -> leavesWhole(shape, node.bounds()))) {
      nodes.addAll(seen);
    } else {
      nodes.add(new ClipGroup(shape, Group.of(seen)));
    }
  }

  private static boolean leavesWhole(RoundRect shape, Rect bounds) {
    double radius =
        shape.radii().stream()
            .mapToDouble(corner -> Math.max(corner.x(), corner.y()))
            .max()
            .orElse(0);
    return shape.rect().inset(new Insets(radius, 0, radius, 0)).contains(bounds)
        || shape.rect().inset(new Insets(0, radius, 0, radius)).contains(bounds);
  }
}
