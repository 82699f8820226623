package dev.domotion.internal.draw.style.effect;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.scene.ColorFill;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Tiles;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.box.Backgrounds;
import dev.domotion.internal.draw.style.box.BorderImage;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.draw.style.image.CssImage;
import dev.domotion.internal.draw.style.image.Layer;
import dev.domotion.internal.draw.style.image.Tiling;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.List;
import java.util.Objects;

/** Parses the layers of {@code mask}, and composes them from plain SVG masks. */
final class Masks {
  private Masks() {}

  /** The content seen through an element's mask; itself when there is none. */
  static Node apply(DomNode node, BoxModel box, Node content, Surroundings around) {
    Node masked = layered(node, box, content, around);
    List<Node> frame = BorderImage.ofMask(node, box, around);
    return frame == null ? masked : new Effect.Mask(Group.of(frame), false, Group.around(masked));
  }

  private static Node layered(DomNode node, BoxModel box, Node content, Surroundings around) {
    if (!node.style().has("mask-image")
        || node.style().get("mask-image").matches("(none, )+none")) {
      return content;
    }
    Rect area = content.bounds().union(box.border()).enclosing();
    Group mask = null;
    for (Layer layer : Layer.all(node.style(), "mask")) {
      Group source = layer(layer, node, box, area, around);
      mask = mask == null ? source : composite(source, layer.keyword("composite"), mask, area);
    }
    return new Effect.Mask(Objects.requireNonNull(mask), false, Group.around(content));
  }

  /** White paint whose alpha is that of one layer. */
  private static Group layer(
      Layer layer, DomNode node, BoxModel box, Rect everything, Surroundings around) {
    Node referred =
        Effects.referredTo(layer.image(), node, box, plain(Color.WHITE, everything), around);
    if (referred != null) {
      return Group.around(referred);
    }
    CssImage image = CssImage.parse(layer.image(), node, around);
    String clip = layer.keyword("clip");
    boolean luminance = layer.keyword("mode").equals("luminance");
    boolean unclipped = clip.equals("no-clip");
    Rect area = box.unbroken().box(layer.keyword("origin"));
    Tiles tiles =
        image == null
            ? null
            : Tiling.of(
                layer,
                luminance ? image : image.whitened(),
                area,
                unclipped ? everything : box.box(clip),
                around.scale());
    if (tiles == null) {
      return Group.EMPTY;
    }
    Group paint = Group.around(unclipped ? tiles : Backgrounds.within(box.shape(clip), tiles));
    if (clip.equals("text")) {
      paint = through(around.textInside(node), false, paint);
    }
    return luminance ? through(paint, true, plain(Color.WHITE, everything)) : paint;
  }

  /** One minus an alpha is the luminance of white with black painted over it at that alpha. */
  private static Group composite(Group source, String operator, Group below, Rect area) {
    Group white = plain(Color.WHITE, area);
    Group black = plain(Color.BLACK, area);
    return switch (operator) {
      case "intersect", "source-in", "destination-in" -> through(below, false, source);
      case "subtract", "source-out" ->
          through(over(white, through(below, false, black)), true, source);
      case "destination-out" -> through(over(white, through(source, false, black)), true, below);
      case "exclude", "xor" -> {
        Group inverse = over(white, through(source, false, black));
        Group either =
            over(over(black, through(source, false, white)), through(below, false, inverse));
        yield through(either, true, white);
      }
      default -> over(below, source);
    };
  }

  private static Group through(Group mask, boolean luminance, Group content) {
    return Group.around(new Effect.Mask(mask, luminance, content));
  }

  private static Group over(Group lower, Group upper) {
    return Group.of(List.of(lower, upper));
  }

  private static Group plain(Color color, Rect area) {
    return Group.around(new ColorFill(RoundRect.of(area), color));
  }
}
