package dev.domotion.internal.draw.style.svg;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.InlineSvg;
import dev.domotion.internal.draw.scene.Graphic;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Transform;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies an inline SVG's clip, mask or filter to a CSS box that refers to it. */
public final class SvgEffects {
  private static final Map<String, String> ATTRIBUTES =
      Map.of("clipPath", "clip-path", "mask", "mask", "filter", "filter");

  private SvgEffects() {}

  /**
   * Puts content under the effect that an address in an element's style names.
   *
   * @param box the box whose corner is the effect's origin, and which its fractions refer to
   * @return null when the address names no clip, mask or filter
   */
  public static @Nullable Node apply(
      DomNode node, String url, Rect box, Group content, Surroundings around) {
    InlineSvg svg = node.detail(InlineSvg.class);
    Graphic definition = svg == null ? null : new SvgGraphics(node, svg, around).referredTo(url);
    String attribute = definition == null ? null : ATTRIBUTES.get(definition.name());
    if (definition == null || attribute == null) {
      return null;
    }
    Graphic effect = SvgUnits.inUserSpace(definition, new Rect(0, 0, box.width(), box.height()));
    Matrix origin = Matrix.translation(box.x(), box.y());
    List<Node> inside = List.of(new Transform(origin.inverse(), content));
    return Graphic.of("g", Map.of(), Map.of(attribute, effect), origin, inside)
        .within(
            attribute.equals("filter") ? origin.apply(SvgUnits.region(effect)) : content.bounds());
  }
}
