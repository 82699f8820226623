package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.support.css.Color;
import java.util.function.DoubleUnaryOperator;

/** The lit and shaded colours of inset, outset, groove and ridge borders, as Chromium has them. */
final class Relief {
  /** How much brighter or darker the strongest channel gets. */
  private static final double STEP = 0.33;

  /** The luminance of #202020: what is darker cannot be shaded, and is lit twice instead. */
  private static final double DARKEST = 0.014443844;

  /** The luminance of #ebebeb: what is lighter is not lit further. */
  private static final double LIGHTEST = 0.83077;

  private Relief() {}

  /** The colour of one side of a box that is sunk into the page, or raised from it. */
  static Color of(Color color, Side side, boolean sunk) {
    boolean shaded = (side == Side.TOP || side == Side.LEFT) == sunk;
    double luminance = color.luminance();
    if (luminance <= DARKEST) {
      return shaded ? shift(color, STEP) : shift(shift(color, STEP), STEP);
    }
    if (shaded) {
      return shift(color, -STEP);
    }
    return luminance > LIGHTEST ? color : shift(color, STEP);
  }

  private static Color shift(Color color, double by) {
    double strongest = Math.max(color.red(), Math.max(color.green(), color.blue()));
    double target = Math.max(0, Math.min(1, strongest + by));
    DoubleUnaryOperator scale =
        channel -> Math.floor(255.999 * target * (strongest > 0 ? channel / strongest : 1)) / 255;
    return new Color(
        scale.applyAsDouble(color.red()),
        scale.applyAsDouble(color.green()),
        scale.applyAsDouble(color.blue()),
        color.alpha());
  }
}
