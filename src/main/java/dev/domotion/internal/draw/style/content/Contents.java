package dev.domotion.internal.draw.style.content;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.InlineSvg;
import dev.domotion.internal.capture.dom.ScrollState;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.style.Replaced;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.box.BoxDecorations;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.draw.style.control.Scrollbars;
import dev.domotion.internal.draw.style.control.Widgets;
import dev.domotion.internal.draw.style.svg.SvgGraphics;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an element shows beyond its CSS box: replaced content, native looks and scrollbars. */
public final class Contents {

  private Contents() {}

  /**
   * The content of a replaced element, clipped as it is painted.
   *
   * @param paintOf gives the whole paint of a box inside it
   */
  public static List<Node> replaced(
      DomNode node, BoxModel box, Surroundings around, Function<DomNode, Group> paintOf) {
    InlineSvg svg = node.is("svg") ? node.detail(InlineSvg.class) : null;
    return svg == null
        ? ReplacedImages.of(node, box, around)
        : new SvgGraphics(node, svg, around).root(box, paintOf);
  }

  /** What stands in for an element's decorations; null when CSS alone gives them. */
  public static @Nullable List<Node> widget(DomNode node, BoxModel box, Surroundings around) {
    if (node.is("video") && !Replaced.is(node)) {
      // Its children are controls, so the picture goes behind them with the background.
      List<Node> nodes = new ArrayList<>(BoxDecorations.of(node, box, around));
      nodes.addAll(ReplacedImages.of(node, box, around));
      return nodes;
    }
    return Widgets.of(node, box, around);
  }

  /** The scrollbars and the resizer, which lie over the content. */
  public static List<Node> scrollbars(DomNode node, BoxModel box, Surroundings around) {
    ScrollState state = node.detail(ScrollState.class);
    if (state == null) {
      return List.of();
    }
    Style style = node.style();
    List<Node> nodes =
        new Scrollbars(state, style, around).within(box.padding().snap(), style.has("resize"));
    RoundRect edge = box.borderShape();
    boolean hasBars = state.vertical().thickness() + state.horizontal().thickness() > 0;
    return hasBars && edge.isRounded() ? List.of(new ClipGroup(edge, Group.of(nodes))) : nodes;
  }
}
