package dev.domotion.internal.draw.scene;

/** The styles of a border, from the weakest to the strongest where table borders collapse. */
public enum LineStyle {
  NONE,
  INSET,
  GROOVE,
  OUTSET,
  RIDGE,
  DOTTED,
  DASHED,
  SOLID,
  DOUBLE,
  HIDDEN;

  /** Whether it is made of dots or dashes. */
  public boolean isBroken() {
    return this == DOTTED || this == DASHED;
  }

  /** Whether it has a lit and a shaded colour. */
  public boolean isShaded() {
    return this == INSET || this == OUTSET || this == GROOVE || this == RIDGE;
  }

  /** Whether it covers all of its width. */
  public boolean isFilled() {
    return this == SOLID || isShaded();
  }
}
