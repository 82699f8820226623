package dev.domotion.internal.draw.style.control;

import dev.domotion.internal.capture.dom.ControlState;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.style.Ancestry;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.box.BoxDecorations;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.draw.style.box.BoxShadows;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses and draws the native look of a form control. */
public final class Widgets {
  private Widgets() {}

  /** What stands in for the background and the border of a control; null when CSS draws them. */
  public static @Nullable List<Node> of(DomNode node, BoxModel box, Surroundings around) {
    ControlState state = node.detail(ControlState.class);
    if (state == null) {
      return null;
    }
    Style style = node.style();
    Theme theme = Theme.of(node, state);
    Rect rect = box.border().snap();
    double zoom = Ancestry.zoom(node);
    Appearance appearance = Appearance.of(node, state);
    Node look =
        switch (appearance) {
          case NONE -> null;
          case CHECKBOX -> ToggleLooks.checkbox(rect, state, theme, zoom);
          case RADIO -> ToggleLooks.radio(rect, state, theme, zoom);
          case BUTTON -> FieldLooks.button(rect, theme, zoom);
          case TEXT_FIELD -> FieldLooks.textField(rect, theme, zoom);
          case DROP_DOWN ->
              Group.of(
                  List.of(
                      FieldLooks.textField(rect, theme, zoom),
                      FieldLooks.chevron(box, style, zoom)));
          case STYLED_DROP_DOWN -> FieldLooks.chevron(box, style, zoom);
          case SLIDER ->
              new SliderLooks(style, state, theme, zoom).slider(box, thumbOf(node, around));
          case THUMB -> new SliderLooks(style, state, theme, zoom).thumb(rect);
          case SPINNER -> Arrows.spinner(rect, theme);
          case PROGRESS -> new SliderLooks(style, state, theme, zoom).progress(rect);
        };
    if (look == null) {
      return null;
    }
    List<Node> nodes =
        new ArrayList<>(
            appearance == Appearance.STYLED_DROP_DOWN
                ? BoxDecorations.of(node, box, around)
                : BoxShadows.outer(style, box, style.color("background-color").isOpaque()));
    nodes.add(look);
    return nodes;
  }

  private static Rect thumbOf(DomNode slider, Surroundings around) {
    return slider.subtree().stream()
        .filter(part -> part != slider && "thumb".equals(part.attribute("id")))
        .map(around::boxOf)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Rect.EMPTY);
  }
}
