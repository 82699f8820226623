package dev.domotion.internal.draw.style;

import dev.domotion.internal.capture.dom.SvgTree;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;

/** Fits one rectangle into another (SVG 2, "Computing the equivalent transform"). */
public final class ViewBox {
  private ViewBox() {}

  /** The transform from the inside of an {@code svg} or a {@code symbol} to its viewport. */
  public static Matrix of(SvgTree element, Rect viewport) {
    List<Value> view = Values.components(element.get("viewBox"));
    if (view.size() != 4) {
      return Matrix.translation(viewport.x(), viewport.y());
    }
    Rect source =
        new Rect(
            view.get(0).number(), view.get(1).number(), view.get(2).number(), view.get(3).number());
    return fit(source, viewport, element.get("preserveAspectRatio"));
  }

  public static Matrix fit(Rect source, Rect target, String preserveAspectRatio) {
    double scaleX = target.width() / source.width();
    double scaleY = target.height() / source.height();
    if (!preserveAspectRatio.contains("none")) {
      boolean slice = preserveAspectRatio.contains("slice");
      scaleX = slice ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
      scaleY = scaleX;
    }
    double left = share(preserveAspectRatio, "x") * (target.width() - source.width() * scaleX);
    double top = share(preserveAspectRatio, "Y") * (target.height() - source.height() * scaleY);
    return Matrix.translation(target.x() + left, target.y() + top)
        .times(Matrix.scaling(scaleX, scaleY))
        .times(Matrix.translation(-source.x(), -source.y()));
  }

  private static double share(String alignment, String axis) {
    return alignment.contains(axis + "Min") ? 0 : alignment.contains(axis + "Max") ? 1 : 0.5;
  }
}
