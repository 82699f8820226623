package dev.domotion.internal.draw.scene;

import java.util.Arrays;
import java.util.Locale;

/** The values of {@code mix-blend-mode} and {@code background-blend-mode}. */
public enum BlendMode {
  NORMAL,
  MULTIPLY,
  SCREEN,
  OVERLAY,
  DARKEN,
  LIGHTEN,
  COLOR_DODGE,
  COLOR_BURN,
  HARD_LIGHT,
  SOFT_LIGHT,
  DIFFERENCE,
  EXCLUSION,
  HUE,
  SATURATION,
  COLOR,
  LUMINOSITY,
  PLUS_LIGHTER;

  /** The mode with a CSS keyword; normal when there is none. */
  public static BlendMode of(String keyword) {
    if (keyword.equals("normal")) {
      return NORMAL;
    }
    return Arrays.stream(values())
        .filter(mode -> mode.keyword().equals(keyword))
        .findFirst()
        .orElse(NORMAL);
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
