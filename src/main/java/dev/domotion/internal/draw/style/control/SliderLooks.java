package dev.domotion.internal.draw.style.control;

import dev.domotion.internal.capture.dom.ControlState;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Transform;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.draw.style.control.Theme.Mood;
import dev.domotion.internal.draw.style.control.Theme.Part;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;

/**
 * The native look of sliders and progress bars. Each is worked out as if it were horizontal; a
 * vertical one is that drawing with its axes swapped.
 */
final class SliderLooks {

  private static final double ROUND = 40;
  private static final double SLIDER_THICKNESS = 8;
  private static final double TICK_DISTANCE = 7;
  private static final double TICK_LENGTH = 4;

  private final Style style;
  private final ControlState state;
  private final Theme scheme;
  private final Matrix axes;
  private final boolean backwards;
  private final double zoom;

  SliderLooks(Style style, ControlState state, Theme scheme, double zoom) {
    this.scheme = scheme;
    this.style = style;
    this.state = state;
    this.zoom = zoom;
    boolean legacy = style.is("appearance", "slider-vertical");
    boolean vertical = legacy || !style.is("writing-mode", "horizontal-tb");
    this.axes = vertical ? Matrix.SWAP_AXES : Matrix.IDENTITY;
    this.backwards =
        legacy || style.is("direction", "rtl") != style.is("writing-mode", "sideways-lr");
  }

  /** The track of a slider, filled up to its thumb. */
  Node slider(BoxModel model, Rect thumbBox) {
    Theme theme = scheme.contrasting(Part.TRACK);
    Rect box = axes.apply(model.border().snap());
    Rect content = axes.apply(model.content());
    Rect thumb = axes.apply(thumbBox);
    double thickness = SLIDER_THICKNESS * zoom;
    Rect lane = lane(box, thickness);
    Rect track = lane.inset(new Insets(0, 1, 0, 1));
    double split = box.x() + Math.round(thumb.x() - axes.apply(model.border()).x()) + thickness / 2;
    Rect filled =
        backwards
            ? Rect.between(split, lane.y(), lane.right(), lane.bottom())
            : Rect.between(lane.x(), lane.y(), split, lane.bottom());
    Group value = new ShapeList().fill(track, ROUND, theme.color(Part.SLIDER)).group();
    ShapeList sketch = new ShapeList();
    for (double tick : state.ticks()) {
      double along = (content.width() - thumb.width()) * (backwards ? 1 - tick : tick);
      double x = Math.round(Math.floor(content.x()) + (thumb.width() - zoom) / 2 + along);
      double y = Math.floor(box.center().y() + TICK_DISTANCE * zoom);
      sketch.fill(new Rect(x, y, zoom, TICK_LENGTH * zoom).snap(), 0, style.color("color"));
    }
    sketch
        .fill(track, ROUND, theme.color(Part.TRACK))
        .add(new ClipGroup(RoundRect.of(filled), value));
    return oriented(edged(sketch, track, theme));
  }

  Node thumb(Rect box) {
    double radius = Math.max(box.width(), box.height());
    Color color = scheme.contrasting(Part.TRACK).color(Part.SLIDER);
    return new ShapeList().fill(box.outset(-0.5), radius, color).group();
  }

  /** A progress bar. An indeterminate one is drawn with its block at the start. */
  Node progress(Rect border) {
    Theme theme = scheme.in(Mood.NORMAL).contrasting(Part.TRACK);
    Rect box = axes.apply(border);
    Rect track = lane(box, box.height() / 2);
    double length = Math.floor(box.width() * (state.indeterminate() ? 0.2 : state.position()));
    length = length > 0 ? Math.max(2, length) : 0;
    Rect bar =
        new Rect(backwards ? box.right() - length : box.x(), track.y(), length, track.height());
    ShapeList value =
        new ShapeList().fill(bar, state.indeterminate() ? ROUND : 0, theme.color(Part.ACCENT));
    return oriented(
        new ShapeList()
            .fill(track, ROUND, theme.color(Part.TRACK))
            .add(
                new ClipGroup(RoundRect.of(track, ROUND).constrained(), edged(value, track, theme)))
            .group());
  }

  private Group edged(ShapeList sketch, Rect track, Theme theme) {
    Color edge = theme.color(Part.BORDER);
    boolean pale = !theme.dark() && !theme.forced() && theme.mood() != Mood.DISABLED;
    double width = Math.max(1, Math.floor(zoom));
    return sketch.frame(track, ROUND, pale ? edge.withAlpha(128 / 255.0) : edge, width).group();
  }

  private Node oriented(Group drawing) {
    return axes.isIdentity() ? drawing : new Transform(axes, drawing);
  }

  private static Rect lane(Rect box, double thickness) {
    double top = box.center().y() - thickness / 2;
    return new Rect(box.x(), top, box.width(), thickness).intersect(box);
  }
}
