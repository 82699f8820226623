package dev.domotion.internal.draw.style.control;

import dev.domotion.internal.capture.dom.ControlState;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ForcedColors;
import dev.domotion.internal.capture.dom.InnerTree;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.style.Ancestry;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Which of the theme's drawings stands for an element (CSS UI 4, "Switching appearance"). */
enum Appearance {
  NONE,
  CHECKBOX,
  RADIO,
  BUTTON,
  TEXT_FIELD,
  DROP_DOWN,
  STYLED_DROP_DOWN,
  SLIDER,
  THUMB,
  SPINNER,
  PROGRESS;

  private static final List<String> SIDES = List.of("top", "right", "bottom", "left");

  /** The browser's own greys for the ground of a control: light, dark and disabled. */
  private static final Set<Integer> PLAIN_GROUNDS =
      Set.of(0xffffff, 0xefefef, 0x3b3b3b, 0x6b6b6b, 0x130101);

  private static final Set<Integer> PLAIN_BORDERS =
      Set.of(0x767676, 0x858585, 0x000000, 0xffffff, 0xc3c3c3, 0x6b6b6b);

  static Appearance of(DomNode node, ControlState state) {
    Style style = node.style();
    if (style.is("appearance", "none") || style.get("appearance").startsWith("base")) {
      return NONE;
    }
    String type = Objects.requireNonNullElse(node.attribute("type"), "").toLowerCase(Locale.ROOT);
    return switch (node.is("input") ? type : node.name()) {
      case "checkbox" -> CHECKBOX;
      case "radio" -> RADIO;
      case "range" -> SLIDER;
      case "file", "image" -> NONE;
      case "div" -> ofPart(node);
      // The boxes inside a progress bar are laid out only when CSS styles it.
      case "progress" -> node.detail(InnerTree.class) == null ? PROGRESS : NONE;
      case "button", "submit", "reset" -> isPlain(node, state, "2px outset") ? BUTTON : NONE;
      case "color" -> isPlain(node, state, "1px solid") ? BUTTON : NONE;
      case "textarea" -> isPlainField(node, state, "1px solid") ? TEXT_FIELD : NONE;
      case "select" -> ofSelect(node, state);
      default -> node.is("input") && isPlainField(node, state, "2px inset") ? TEXT_FIELD : NONE;
    };
  }

  private static Appearance ofPart(DomNode part) {
    return switch (part.attributes().getOrDefault("id", "")) {
      case "thumb" -> THUMB;
      case "spin" -> SPINNER;
      default -> NONE;
    };
  }

  private static Appearance ofSelect(DomNode node, ControlState state) {
    if (node.detail(InnerTree.class) == null) {
      return NONE; // A list box, whose options are its own.
    }
    Style style = node.style();
    return isPlainField(node, state, "1px solid") && !style.is("appearance", "menulist-button")
        ? DROP_DOWN
        : STYLED_DROP_DOWN;
  }

  private static boolean isPlainField(DomNode node, ControlState state, String border) {
    return !node.style().has("box-shadow") && isPlain(node, state, border);
  }

  /**
   * Whether the page has left border and background alone. Chromium does not tell, so they are
   * compared with its own, which also catches the rules of sheets that cannot be read.
   */
  private static boolean isPlain(DomNode node, ControlState state, String border) {
    Style style = node.style();
    return !state.declared()
        && !style.has("background-image")
        && style.length("border-top-left-radius", 1) == 0
        && style.length("border-bottom-right-radius", 1) == 0
        && isOwn(node, "background-color", PLAIN_GROUNDS)
        && SIDES.stream().allMatch(side -> hasBorder(node, "border-" + side, border));
  }

  private static boolean hasBorder(DomNode node, String side, String border) {
    Style style = node.style();
    return border.endsWith(style.get(side + "-style"))
        && (border.startsWith(style.get(side + "-width")) || Ancestry.zoom(node) != 1)
        && isOwn(node, side + "-color", PLAIN_BORDERS);
  }

  // A forced colour tells nothing of what the page declared.
  private static boolean isOwn(DomNode node, String property, Set<Integer> own) {
    return own.contains(node.style().color(property).toRgb()) || ForcedColors.around(node) != null;
  }
}
