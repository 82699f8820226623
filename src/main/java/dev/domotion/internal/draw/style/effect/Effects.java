package dev.domotion.internal.draw.style.effect;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ForeignPlace;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.BackdropFilter;
import dev.domotion.internal.draw.scene.BlendMode;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.ColorFill;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Filter;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.scene.Transform;
import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.draw.style.svg.SvgEffects;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Wraps an element's paint in the effects of its style. */
public final class Effects {
  private Effects() {}

  /** The content with its opacity, filter, blending, clip and mask; itself when it has none. */
  public static Node apply(DomNode node, BoxModel box, Group content, Surroundings around) {
    ForeignPlace place = node.detail(ForeignPlace.class);
    if (place != null) {
      // The drawing around a foreignObject applies its effects, all but a mask that is an image.
      return place.tree().references().containsKey("mask-image")
          ? content
          : Masks.apply(node, box, content, around);
    }
    Style style = node.style();
    double alpha = style.has("opacity") ? style.number("opacity") : 1;
    if (alpha <= 0) {
      return Group.EMPTY;
    }
    Node paint = Filters.apply(node, box, clippedToRect(style, box, content), around);
    paint = limited(node, box, paint, around);
    paint =
        style.has("backdrop-filter")
            ? overBackdrop(node, box, alpha, paint, around)
            : faded(alpha, paint);
    BlendMode mode = BlendMode.of(style.get("mix-blend-mode"));
    return mode == BlendMode.NORMAL ? paint : new Effect.Blend(mode, Group.around(paint));
  }

  /** Content whose blending descendants see nothing of what lies behind it. */
  public static Node isolate(Group content) {
    return new Effect.Blend(BlendMode.NORMAL, Group.of(lifted(content.children())));
  }

  static Node faded(double alpha, Node content) {
    return alpha < 1 ? new Effect.Opacity(alpha, Group.around(content)) : content;
  }

  private static Node limited(DomNode node, BoxModel box, Node content, Surroundings around) {
    return Masks.apply(node, box, ClipShapes.apply(node, box, content, around), around);
  }

  private static Node overBackdrop(
      DomNode node, BoxModel box, double alpha, Node content, Surroundings around) {
    if (!node.style().is("visibility", "visible")) {
      return faded(alpha, content);
    }
    List<Filter> filters =
        node.style().components("backdrop-filter").stream()
            .map(Filters::parse)
            .filter(Objects::nonNull)
            .toList();
    Node whole = new ColorFill(RoundRect.of(box.border().enclosing()), Color.WHITE);
    Node coverage = limited(node, box, whole, around);
    // Chromium rounds the size of the filtered area apart from its position.
    Rect snapped = box.border().snap();
    Rect area =
        new Rect(
            snapped.x(),
            snapped.y(),
            Math.round(box.border().width()),
            Math.round(box.border().height()));
    return new BackdropFilter(
        filters,
        box.borderShape().withRect(area),
        coverage.equals(whole) ? null : Group.around(coverage),
        alpha,
        Group.around(faded(alpha, content)));
  }

  /** Moves overflow clips to the inside of blends: in SVG, unlike CSS, a clip isolates. */
  private static List<Node> lifted(List<Node> nodes) {
    List<Node> flat = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Group group) {
        flat.addAll(lifted(group.children()));
      } else if (node instanceof ClipGroup clip) {
        flat.addAll(around(lifted(clip.children()), run -> new ClipGroup(clip.shape(), run)));
      } else if (node instanceof Transform transform) {
        flat.addAll(
            around(lifted(transform.children()), run -> new Transform(transform.matrix(), run)));
      } else {
        flat.add(node);
      }
    }
    return flat;
  }

  private static List<Node> around(List<Node> nodes, Function<Group, Node> wrapper) {
    List<Node> wrapped = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Effect.Blend blend && blend.mode() != BlendMode.NORMAL) {
        wrapped.add(wrapper.apply(Group.of(nodes.subList(start, i))));
        wrapped.add(new Effect.Blend(blend.mode(), Group.around(wrapper.apply(blend.content()))));
        start = i + 1;
      }
    }
    wrapped.add(wrapper.apply(Group.of(nodes.subList(start, nodes.size()))));
    return wrapped;
  }

  /**
   * Content under the inline SVG clip, mask or filter that a value names; null if it names none.
   */
  static @Nullable Node referredTo(
      Value value, DomNode node, BoxModel box, Node content, Surroundings around) {
    String url = value.url();
    return url == null
        ? null
        : SvgEffects.apply(node, url, box.border(), Group.around(content), around);
  }

  /** Applies the {@code clip} property, which only an absolutely positioned box heeds. */
  private static Node clippedToRect(Style style, BoxModel box, Group content) {
    if (!style.get("clip").startsWith("rect(")
        || !Positions.isAbsolute(style)
        || !(style.components("clip").get(0) instanceof Value.Call call)) {
      return content;
    }
    List<Value> edges = call.arguments().stream().flatMap(List::stream).toList();
    Rect border = box.border();
    Insets at =
        Side.insets(
            side -> {
              Value edge = edges.get(side.index());
              double origin = side.isHorizontal() ? border.y() : border.x();
              return edge.is("auto") ? side.of(border) : origin + edge.number();
            });
    return new ClipGroup(
        RoundRect.of(Rect.between(at.left(), at.top(), at.right(), at.bottom()).snap()), content);
  }
}
