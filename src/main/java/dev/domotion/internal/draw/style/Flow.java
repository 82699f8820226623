package dev.domotion.internal.draw.style;

import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;

/** The sides of a box by the direction of its lines, which writing mode and direction decide. */
public record Flow(Side blockStart, Side inlineStart) {
  public static Flow of(Style style) {
    String mode = style.get("writing-mode");
    Side block = mode.endsWith("-rl") ? Side.RIGHT : mode.endsWith("-lr") ? Side.LEFT : Side.TOP;
    Side inline =
        block == Side.TOP ? Side.LEFT : mode.equals("sideways-lr") ? Side.BOTTOM : Side.TOP;
    return new Flow(block, style.is("direction", "rtl") ? inline.opposite() : inline);
  }

  /** A rectangle in coordinates whose x grows along the lines and whose y grows across them. */
  public Rect toLogical(Rect rect) {
    return Rect.between(
        sign(inlineStart) * inlineStart.of(rect),
        sign(blockStart) * blockStart.of(rect),
        sign(inlineStart) * inlineStart.opposite().of(rect),
        sign(blockStart) * blockStart.opposite().of(rect));
  }

  public Rect toPhysical(Rect logical) {
    Rect signed = Matrix.scaling(sign(inlineStart), sign(blockStart)).apply(logical);
    return blockStart.isHorizontal()
        ? signed
        : new Rect(signed.y(), signed.x(), signed.height(), signed.width());
  }

  /** The side of the box that is {@code logical} in the coordinates of {@link #toLogical}. */
  public Side physical(Side logical) {
    return switch (logical) {
      case TOP -> blockStart;
      case RIGHT -> inlineStart.opposite();
      case BOTTOM -> blockStart.opposite();
      case LEFT -> inlineStart;
    };
  }

  private static int sign(Side start) {
    return start == Side.TOP || start == Side.LEFT ? 1 : -1;
  }
}
