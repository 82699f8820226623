package dev.domotion.internal.draw.style.control;

import dev.domotion.internal.capture.dom.ControlState;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ForcedColors;
import dev.domotion.internal.support.css.Color;
import org.jspecify.annotations.Nullable;

/**
 * The colours of Chromium's form controls for one control in its state. They are the same on every
 * desktop system (ui/native_theme/native_theme_base.cc).
 *
 * @param custom the page's {@code accent-color}
 * @param forced whether forced colours take the place of both schemes
 */
record Theme(boolean dark, Mood mood, @Nullable Color custom, boolean forced) {
  private static final double LEAST_CONTRAST = 3;
  private static final double ACCENT_SHIFT = 0.11;

  /** The states that have colours of their own, in the order of the tables. */
  enum Mood {
    NORMAL,
    HOVERED,
    PRESSED,
    DISABLED
  }

  /** A part's colour as 0xAARRGGBB in each mood: four for the light scheme, four for the dark. */
  enum Part {
    BORDER("ff767676 ff4f4f4f ff8d8d8d 4d767676 ff858585 ffacacac ff6e6e6e ff626262"),
    BACKGROUND("ffffffff ffffffff ffffffff 99ffffff ff3b3b3b ff3b3b3b ff3b3b3b ff3b3b3b"),
    UNDERLAY("00000000 00000000 00000000 33a9a9a9 00000000 00000000 00000000 ff3b3b3b"),
    TRACK("ffefefef ffe5e5e5 fff5f5f5 4defefef ff3b3b3b ff3b3b3b ff3b3b3b ff363636"),
    BUTTON("ffefefef ffe5e5e5 fff5f5f5 4defefef ff6b6b6b ff7b7b7b ff616161 ff363636"),
    BUTTON_BORDER("ff767676 ff4f4f4f ff8d8d8d 4d767676 ff6b6b6b ff7b7b7b ff616161 ff363636"),
    ACCENT("ff0075ff ff005cc8 ff3793ff 4d767676 ff99c8ff ffd1e6ff ff61a9ff ff757575"),
    SLIDER("ff0075ff ff005cc8 ff3793ff ffcbcbcb ff99c8ff ffd1e6ff ff61a9ff ff757575");

    private final String table;

    Part(String table) {
      this.table = table;
    }

    private Color in(boolean dark, int mood) {
      int at = 9 * (mood + (dark ? 4 : 0));
      int argb = Integer.parseUnsignedInt(table, at, at + 8, 16);
      return Color.rgb(argb).withAlpha((argb >>> 24) / 255.0);
    }
  }

  static Theme of(DomNode control, ControlState state) {
    Mood active = state.pressed() ? Mood.PRESSED : state.hovered() ? Mood.HOVERED : Mood.NORMAL;
    Mood mood = state.disabled() ? Mood.DISABLED : active;
    ForcedColors forced = ForcedColors.around(control);
    if (forced != null) {
      return new Theme(forced.dark(), mood, null, true);
    }
    Color accent = control.style().color("accent-color");
    return new Theme(state.dark(), mood, accent.isVisible() ? accent : null, false);
  }

  Theme in(Mood other) {
    return new Theme(dark, other, custom, forced);
  }

  /** The palettes that Chromium emulates (ui/color/color_provider_utils.cc). */
  private Color forcedColor(Part part) {
    Color grey = Color.rgb(dark ? 0x3ff23f : 0x600000);
    return switch (part) {
      case BACKGROUND, UNDERLAY, TRACK, BUTTON -> dark ? Color.BLACK : Color.WHITE;
      case BORDER, BUTTON_BORDER -> mood == Mood.DISABLED ? grey : dark ? Color.WHITE : Color.BLACK;
      case ACCENT, SLIDER -> mood == Mood.DISABLED ? grey : Color.rgb(dark ? 0x1aebff : 0x37006e);
    };
  }

  @SuppressWarnings("EnumOrdinal") // The tables are in the order of the moods.
  Color color(Part part) {
    if (forced) {
      return forcedColor(part);
    }
    if (custom == null || mood == Mood.DISABLED || (part != Part.ACCENT && part != Part.SLIDER)) {
      return part.in(dark, mood.ordinal());
    }
    double shift = (mood == Mood.HOVERED) == dark ? ACCENT_SHIFT : -ACCENT_SHIFT;
    return mood == Mood.NORMAL ? custom : lightened(custom, shift);
  }

  /** This theme, or the other scheme if the page's accent would not stand out from a part. */
  Theme contrasting(Part neighbour) {
    if (custom == null || mood == Mood.DISABLED) {
      return this;
    }
    Theme other = new Theme(!dark, mood, custom, forced);
    double here = contrast(custom, color(neighbour));
    return here < LEAST_CONTRAST && here < contrast(custom, other.color(neighbour)) ? other : this;
  }

  // WCAG 2, "contrast ratio".
  private static double contrast(Color a, Color b) {
    double ratio = (a.luminance() + 0.05) / (b.luminance() + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  /** A colour with another HSL lightness, and the same hue and saturation. */
  private static Color lightened(Color color, double by) {
    double high = Math.max(color.red(), Math.max(color.green(), color.blue()));
    double low = Math.min(color.red(), Math.min(color.green(), color.blue()));
    double from = (high + low) / 2;
    double to = Math.max(0, Math.min(1, from + by));
    double chroma = high == low ? 0 : (1 - Math.abs(2 * to - 1)) / (1 - Math.abs(2 * from - 1));
    return new Color(
        to + (color.red() - from) * chroma,
        to + (color.green() - from) * chroma,
        to + (color.blue() - from) * chroma,
        color.alpha());
  }
}
