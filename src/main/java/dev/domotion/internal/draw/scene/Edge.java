package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;

/** One side of a border, an outline or a rule. Its width is whole pixels. */
public record Edge(double width, LineStyle style, Color color) {
  public static final Edge NONE = new Edge(0, LineStyle.NONE, Color.TRANSPARENT);

  public boolean isVisible() {
    return width > 0 && color.isVisible();
  }

  /** This edge as it is drawn: solid where it is too thin for the stripes of its style. */
  public Edge drawn() {
    boolean tooThin =
        switch (style) {
          case DOUBLE -> width < 3;
          case GROOVE, RIDGE -> width < 2;
          default -> false;
        };
    return tooThin ? new Edge(width, LineStyle.SOLID, color) : this;
  }

  public Edge opaque() {
    return withColor(color.withAlpha(1));
  }

  public Edge withColor(Color other) {
    return new Edge(width, style, other);
  }
}
