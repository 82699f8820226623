package dev.domotion.internal.draw.style.effect;

import dev.domotion.internal.draw.scene.Backdrop;
import dev.domotion.internal.draw.scene.BackdropFilter;
import dev.domotion.internal.draw.scene.BlendMode;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.ColorFill;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Filter;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Part;
import dev.domotion.internal.draw.scene.Transform;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws {@code backdrop-filter}, which SVG lacks, by painting what lies behind the element a second
 * time through the filter (Filter Effects 2).
 */
public final class BackdropFilters {
  /**
   * How many filtered backdrops may lie inside one another. Each multiplies the work of drawing.
   */
  private static final int MOST_NESTED = 2;

  private static final Behind NOTHING = area -> List.of();

  /** What has been painted in an area so far, back to the nearest backdrop root. */
  private interface Behind {
    List<Node> in(Rect area);
  }

  /** The screenshot's pixels and bounds, as some coordinates have them. */
  private record Screen(double scale, Rect bounds) {
    Screen under(Matrix matrix) {
      return new Screen(scale * matrix.magnification(), matrix.inverse().apply(bounds));
    }
  }

  private BackdropFilters() {}

  /** A scene with each {@link BackdropFilter} replaced by its paint. */
  public static Group resolve(Group scene, Rect frame, double scale) {
    return hasFilter(scene) ? resolve(scene, NOTHING, new Screen(scale, frame)) : scene;
  }

  private static Group resolve(Group group, Behind outer, Screen screen) {
    List<Node> done = new ArrayList<>();
    Behind behind =
        area -> {
          List<Node> seen = new ArrayList<>(outer.in(area));
          done.forEach(node -> collect(node, area, seen));
          return seen;
        };
    for (Node node : group.children()) {
      done.add(hasFilter(node) ? resolve(node, behind, screen) : node);
    }
    return Group.of(done);
  }

  private static Node resolve(Node node, Behind behind, Screen screen) {
    if (node instanceof Group group) {
      return resolve(group, behind, screen);
    }
    if (node instanceof BackdropFilter filter) {
      return paint(filter, behind.in(filter.shape().rect()), screen);
    }
    if (node instanceof ClipGroup clip) {
      return new ClipGroup(clip.shape(), resolve(clip.content(), behind, screen));
    }
    if (node instanceof Part part) {
      return new Part(part.id(), part.box(), part.pivot(), resolve(part.content(), behind, screen));
    }
    if (node instanceof Transform transform && transform.matrix().isInvertible()) {
      Matrix matrix = transform.matrix();
      Behind local =
          area -> List.of(new Transform(matrix.inverse(), Group.of(behind.in(matrix.apply(area)))));
      return new Transform(matrix, resolve(transform.content(), local, screen.under(matrix)));
    }
    if (node instanceof Effect effect) {
      boolean root = !(effect instanceof Effect.Blend blend && blend.mode() == BlendMode.NORMAL);
      return effect.around(resolve(effect.content(), root ? NOTHING : behind, screen));
    }
    return node;
  }

  private static Node paint(BackdropFilter filter, List<Node> behind, Screen screen) {
    Rect area = filter.shape().rect();
    boolean flat = behind.size() == 1 && covers(behind.get(0), area);
    List<Filter> filters =
        filter.filters().stream().filter(each -> !(flat && each instanceof Filter.Blur)).toList();
    Group source =
        flat
            ? Group.around(new ColorFill(RoundRect.of(area), ((ColorFill) behind.get(0)).color()))
            : Group.of(behind);
    List<Node> paint = new ArrayList<>();
    if (!filters.isEmpty() && !behind.isEmpty() && nesting(source) < MOST_NESTED) {
      double reach = filters.stream().mapToDouble(Filter::reach).sum();
      Node filtered =
          new Effect.Filtered(filters, Group.around(mirrored(area, reach, source, screen)));
      Node shaped = new ClipGroup(filter.shape(), Group.around(filtered));
      Group coverage = filter.coverage();
      paint.add(
          Effects.faded(
              filter.alpha(),
              coverage == null ? shaped : new Effect.Mask(coverage, false, Group.around(shaped))));
    }
    paint.add(resolve(filter.content(), NOTHING, screen));
    return Group.of(paint);
  }

  /**
   * Chromium's software compositor blurs the part of a box that is on screen, and reflects it at
   * its edges. It scales those edges to device pixels twice, so on a dense screen the blur fades
   * out towards the right and the bottom.
   */
  private static Node mirrored(Rect box, double reach, Group source, Screen screen) {
    Rect area = box.intersects(screen.bounds()) ? box.intersect(screen.bounds()) : box;
    double scale = Math.max(1, screen.scale());
    return new Effect.Mirrored(
        area, Matrix.scaling(scale, scale).about(box.origin()).apply(area), reach, source);
  }

  /** Adds what shows of a node in an area, and drops what it hides there. */
  private static void collect(Node node, Rect area, List<Node> seen) {
    if (!node.bounds().intersects(area)) {
      return;
    }
    if (node instanceof Group
        || node instanceof Part
        || (node instanceof ClipGroup clip && holds(clip.shape(), area))) {
      node.children().forEach(child -> collect(child, area, seen));
    } else if (node instanceof Backdrop canvas) {
      seen.add(new ColorFill(RoundRect.of(area), canvas.color()));
    } else {
      if (covers(node, area)) {
        seen.clear();
      }
      seen.add(node);
    }
  }

  private static boolean covers(Node node, Rect area) {
    return node instanceof ColorFill fill && fill.color().isOpaque() && holds(fill.shape(), area);
  }

  private static boolean holds(RoundRect shape, Rect area) {
    double radius = shape.radii().stream().mapToDouble(r -> Math.max(r.x(), r.y())).max().orElse(0);
    return shape.rect().outset(-radius).contains(area);
  }

  private static boolean hasFilter(Node node) {
    return node instanceof BackdropFilter
        || node.children().stream().anyMatch(BackdropFilters::hasFilter);
  }

  private static int nesting(Node node) {
    int inside = node.children().stream().mapToInt(BackdropFilters::nesting).max().orElse(0);
    return node instanceof Effect.Mirrored ? inside + 1 : inside;
  }
}
