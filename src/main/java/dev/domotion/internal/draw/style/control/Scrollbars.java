package dev.domotion.internal.draw.style.control;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ScrollState;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Crisp;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Transform;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.box.BoxDecorations;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.css.Colors;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Scrollbars and the resizer, in Chromium's own look or as {@code ::-webkit-} parts. */
public final class Scrollbars {

  private static final double THICKNESS = 15;
  private static final double BUTTON_LENGTH = 18;
  private static final double SHORTEST_THUMB = 17;
  private static final double THUMB_WIDTH = 9;

  private final ScrollState state;
  private final Surroundings around;
  private final boolean onLeft;
  private final Color ground;
  private final Color ink;

  public Scrollbars(ScrollState state, Style style, Surroundings around) {
    this.state = state;
    this.around = around;
    this.onLeft = BoxModel.hasScrollbarOnLeft(style);
    List<Color> colors =
        Values.components(state.colors()).stream()
            .map(Colors::parse)
            .filter(Objects::nonNull)
            .toList();
    this.ink = colors.size() == 2 ? colors.get(0) : Arrows.ink(state.dark());
    this.ground = colors.size() == 2 ? colors.get(1) : Arrows.ground(state.dark());
  }

  public List<Node> within(Rect padding, boolean resizable) {
    double width = state.vertical().thickness();
    double height = state.horizontal().thickness();
    double side = width + height == 0 ? THICKNESS : Math.max(width, height);
    Rect corner = corner(padding, width > 0 ? width : side, height > 0 ? height : side);
    boolean cornered = resizable || (width > 0 && height > 0);
    List<Node> nodes = new ArrayList<>();
    if (width > 0) {
      double bottom = cornered ? corner.y() : padding.bottom();
      Rect bar = Rect.between(corner.x(), padding.y(), corner.right(), bottom);
      nodes.addAll(bar(bar, state.vertical(), Matrix.IDENTITY, false));
    }
    if (height > 0) {
      double room = cornered ? corner.width() : 0;
      Rect bar =
          new Rect(padding.x() + (onLeft ? room : 0), corner.y(), padding.width() - room, height);
      nodes.addAll(bar(Matrix.SWAP_AXES.apply(bar), state.horizontal(), Matrix.SWAP_AXES, onLeft));
    }
    if (cornered && width + height > 0) {
      nodes.addAll(
          isCustom()
              ? part("scrollbar-corner", corner)
              : List.of(new ShapeList().fill(corner, 0, ground).group()));
    }
    if (resizable) {
      nodes.addAll(
          state.part("resizer") == null
              ? List.of(grip(corner.translate(onLeft ? 1 : -1, -1)))
              : part("resizer", corner));
    }
    return nodes;
  }

  private Rect corner(Rect padding, double width, double height) {
    return new Rect(
        onLeft ? padding.x() : padding.right() - width, padding.bottom() - height, width, height);
  }

  private boolean isCustom() {
    return state.part("scrollbar") != null;
  }

  /** A scrollbar, given as if it were vertical, with the transform to where it is. */
  private List<Node> bar(Rect bar, ScrollState.Axis axis, Matrix axes, boolean fromEnd) {
    if (isCustom()) {
      Style trackStyle = Objects.requireNonNullElse(state.part("scrollbar-track"), Style.NONE);
      Insets margins = trackStyle.sides("margin-", "");
      Rect track =
          axes.isIdentity()
              ? bar.inset(new Insets(margins.top(), 0, margins.bottom(), 0))
              : bar.inset(new Insets(margins.left(), 0, margins.right(), 0));
      return Stream.of(
              part("scrollbar", axes.apply(bar)),
              part("scrollbar-track", axes.apply(track)),
              part("scrollbar-track-piece", axes.apply(track)),
              part("scrollbar-thumb", axes.apply(thumb(track, axis, SHORTEST_THUMB, fromEnd))))
          .flatMap(List::stream)
          .toList();
    }
    double size = bar.width() / THICKNESS;
    double button = Math.min(Math.rint(BUTTON_LENGTH * size), Math.floor(bar.height() / 2));
    double inkWidth = Math.round(THUMB_WIDTH * size);
    double margin = (bar.width() - inkWidth) / 2;
    Rect track = bar.inset(new Insets(button, margin, button, margin));
    Rect first = new Rect(bar.x(), bar.y(), bar.width(), button);
    double outward = axes.isIdentity() ? 0 : 1;
    ShapeList sketch =
        new ShapeList()
            .fill(bar, 0, ground)
            .add(Arrows.arrow(first.translate(0, -outward), inkWidth, true, ink))
            .add(
                Arrows.arrow(
                    first.translate(0, bar.height() - button + outward), inkWidth, false, ink))
            .fill(thumb(track, axis, Math.rint(SHORTEST_THUMB * size), fromEnd), inkWidth, ink);
    return List.of(new Transform(axes, sketch.group()));
  }

  private static Rect thumb(Rect track, ScrollState.Axis axis, double shortest, boolean fromEnd) {
    double range = axis.total() - axis.visible();
    double length =
        Math.max(shortest, Math.floor(track.height() * axis.visible() / axis.total() + 0.5));
    if (range <= 0 || length > track.height()) {
      return Rect.EMPTY;
    }
    double offset = fromEnd || axis.offset() < 0 ? range + axis.offset() : axis.offset();
    double start = Math.floor((track.height() - length) * offset / range);
    return new Rect(track.x(), track.y() + start, track.width(), length);
  }

  private List<Node> part(String name, Rect box) {
    Style style = state.part(name);
    if (style == null || box.isEmpty() || style.is("display", "none")) {
      return List.of();
    }
    DomNode part = new DomNode("::-webkit-" + name, 0);
    part.setStyle(style.with("display", "block"));
    return BoxDecorations.of(part, BoxModel.of(part, box), around);
  }

  /** Two dark diagonals, each with a light one below it, so that they show on any ground. */
  private Node grip(Rect corner) {
    ShapeList sketch = new ShapeList();
    double inward = onLeft ? -1 : 1;
    double edge = onLeft ? corner.x() + 1 : corner.right() - 1;
    double far = onLeft ? corner.right() : corner.x();
    for (int shift = 0; shift < 2; shift++) {
      Color color = (shift == 0 ? Color.BLACK : Color.WHITE).withAlpha(0.6);
      for (double share : new double[] {0.5, 0.75}) {
        Point top = new Point(edge, corner.y() + Math.floor(corner.height() * share) + shift);
        double x = far + inward * (Math.floor(corner.width() * share) + shift);
        sketch.line(color, 1, top, new Point(x, corner.bottom() - 1));
      }
    }
    return new Crisp(sketch.group());
  }
}
