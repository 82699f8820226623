package dev.domotion.internal.draw.style.box;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.style.Flow;
import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.table.TableGrid;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a legend moves and interrupts the border of its fieldset (HTML, "Rendering"). */
final class Fieldsets {
  private Fieldsets() {}

  /** The box of the legend that sits in a fieldset's border, or null when there is none. */
  static @Nullable Rect legendOf(DomNode fieldset, Surroundings around) {
    return TableGrid.parts(fieldset).stream()
        .filter(child -> child.is("legend") && !child.style().has("float"))
        .filter(legend -> !Positions.isAbsolute(legend.style()))
        .findFirst()
        .map(around::boxOf)
        .orElse(null);
  }

  /** The border box that is painted: its first side runs through the middle of the legend. */
  static Rect painted(Style style, BoxModel box, Rect legend) {
    Flow flow = Flow.of(style);
    double excess = flow.toLogical(legend).height() - flow.blockStart().of(box.widths());
    return box.border()
        .inset(Side.insets(side -> side == flow.blockStart() ? Math.max(0, excess / 2) : 0));
  }

  /** A border with the stretch behind the legend left out. */
  static Node interrupted(List<Node> border, Style style, BoxModel box, Rect legend) {
    Flow flow = Flow.of(style);
    Rect logical = flow.toLogical(legend);
    double depth = Math.max(logical.height(), flow.blockStart().of(box.widths()));
    Rect gap =
        flow.toPhysical(
            new Rect(logical.x(), flow.toLogical(box.border()).y(), logical.width(), depth));
    Group paint = Group.of(border);
    Rect all = paint.bounds().union(gap).outset(1).enclosing();
    return new Effect.PathClip(
        RoundRect.of(all).outline().and(RoundRect.of(gap.snap()).outline()), true, all, paint);
  }
}
