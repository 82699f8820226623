package dev.domotion.internal.draw.style.box;

import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.BoxShadow;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Shadow;
import dev.domotion.internal.draw.style.Shadows;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;

/** Works out the shapes of a box's shadows. */
public final class BoxShadows {
  private BoxShadows() {}

  /** The shadows around a box, lowest first. {@code covered} says that its background is opaque. */
  public static List<Node> outer(Style style, BoxModel box, boolean covered) {
    List<Node> nodes = new ArrayList<>();
    for (Shadow shadow : shadows(style, false)) {
      RoundRect shape = box.unbroken().borderShape();
      RoundRect caster =
          shape.spread(shadow.spread()).translate(shadow.offset().x(), shadow.offset().y());
      if (!caster.rect().isEmpty()) {
        nodes.add(0, new BoxShadow(shape, caster, shadow, covered));
      }
    }
    return box.sliceOf(nodes);
  }

  /** The shadows inside a box, lowest first. */
  static List<Node> inset(Style style, BoxModel box) {
    List<Node> nodes = new ArrayList<>();
    for (Shadow shadow : shadows(style, true)) {
      RoundRect shape = box.unbroken().paddingShape();
      RoundRect hole =
          shape.spread(-shadow.spread()).translate(shadow.offset().x(), shadow.offset().y());
      nodes.add(0, new BoxShadow(shape, hole, shadow, false));
    }
    return box.sliceOf(nodes);
  }

  private static List<Shadow> shadows(Style style, boolean inset) {
    if (!style.has("box-shadow")) {
      return List.of();
    }
    return Shadows.parse(style.get("box-shadow")).stream()
        .filter(shadow -> shadow.inset() == inset)
        .filter(s -> s.blur() > 0 || s.spread() != 0 || s.offset().x() != 0 || s.offset().y() != 0)
        .toList();
  }
}
