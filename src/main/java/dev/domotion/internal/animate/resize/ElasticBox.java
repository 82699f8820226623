package dev.domotion.internal.animate.resize;

import dev.domotion.internal.animate.timeline.Sheet;
import dev.domotion.internal.animate.timeline.Track;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.Shadow;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.style.Borders;
import dev.domotion.internal.draw.style.Shadows;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The shadows, background, border and outline of a box that changes its size. Each is paint under a
 * rounded clip that follows the box, so corners and lines keep their shape.
 */
final class ElasticBox {
  private static final List<String> CORNERS =
      List.of("top-left", "top-right", "bottom-right", "bottom-left");

  /** Room for an easing that overshoots, as a share of the box's size. */
  private static final double OVERSHOOT = 0.5;

  private final Sheet sheet;
  private final Growth growth;
  private final Style style;
  private final List<Shadow> shadows;
  private final Edge outline;
  private final Insets widths;
  private final Rect area;

  ElasticBox(Sheet sheet, Growth growth, Style style) {
    this.sheet = sheet;
    this.growth = growth;
    this.style = style;
    this.shadows = Shadows.parse(style.get("box-shadow"));
    this.outline = Borders.edge(style, "outline");
    this.widths = Side.insets(side -> edge(side).width());
    double reach =
        shadows.stream()
            .mapToDouble(
                shadow ->
                    shadow.offset().length() + 1.5 * shadow.blur() + Math.abs(shadow.spread()))
            .reduce(outline.width() + Math.abs(style.number("outline-offset")), Math::max);
    Rect extent = growth.extent();
    double x = reach + OVERSHOOT * extent.width();
    double y = reach + OVERSHOOT * extent.height();
    this.area = extent.inset(new Insets(-y, -x, -y, -x)).enclosing();
  }

  /**
   * The box. {@code images} is its background at the captured size, if that is more than a colour.
   */
  Element draw(@Nullable Element images) {
    Element box = Element.of("g");
    Color color = style.color("background-color");
    for (Shadow shadow : bottomUp(false)) {
      Element cast =
          blurred(
              shadow,
              within(rect -> moved(outer(rect), shadow, shadow.spread()), flood(shadow.color())));
      box.add(color.isOpaque() ? cast : outside(this::outer, cast));
    }
    Function<Rect, RoundRect> painted =
        style.is("background-clip", "border-box") ? this::outer : this::inner;
    if (color.isVisible()) {
      box.add(within(painted, flood(color)));
    }
    if (images != null) {
      box.add(within(painted, sheet.animate(imageTrack(), images)));
    }
    for (Shadow shadow : bottomUp(true)) {
      Element cast =
          outside(rect -> moved(inner(rect), shadow, -shadow.spread()), flood(shadow.color()));
      box.add(within(this::inner, blurred(shadow, cast)));
    }
    if (Side.ALL.stream().map(this::edge).anyMatch(Edge::isVisible)) {
      box.add(outside(this::inner, within(this::outer, borderColors())));
    }
    if (outline.isVisible()) {
      double gap = style.number("outline-offset");
      box.add(
          outside(
              rect -> grown(outer(rect), gap),
              within(rect -> grown(outer(rect), gap + outline.width()), flood(outline.color()))));
    }
    return box;
  }

  /** The inner edge of the border of a box. */
  RoundRect inner(Rect box) {
    return outer(box).inset(widths);
  }

  private RoundRect outer(Rect box) {
    return RoundRect.of(box, CORNERS.stream().map(corner -> radius(corner, box)).toList());
  }

  private Point radius(String corner, Rect box) {
    List<Value> axes = style.components("border-" + corner + "-radius");
    return new Point(
        Lengths.resolve(axes.get(0), box.width()),
        Lengths.resolve(axes.get(axes.size() - 1), box.height()));
  }

  /** A gradient that fills the box stretches with it. Tiles and stripes keep their size. */
  private Track imageTrack() {
    boolean tiled =
        style.get("background-size").contains("px")
            || style.get("background-image").contains("repeating-");
    return tiled && growth.staysWithin()
        ? growth.track("transform", box -> Track.shift(box.origin().minus(growth.own().origin())))
        : growth.stretch();
  }

  private Element borderColors() {
    List<Side> sides = Side.ALL.stream().filter(side -> edge(side).width() > 0).toList();
    if (sides.stream().map(side -> edge(side).color()).distinct().count() == 1) {
      return flood(edge(sides.get(0)).color());
    }
    Element colors = Element.of("g");
    for (Side side : sides) {
      Track mitred = growth.track("clip-path", box -> Track.polygon(wedge(box, side)));
      colors.add(clipped(mitred, flood(edge(side).color())));
    }
    return colors;
  }

  /** The part of a box between the mitres of one side, deep enough to hold its round corners. */
  private List<Point> wedge(Rect box, Side side) {
    double radius =
        outer(growth.own()).constrained().radii().stream()
            .mapToDouble(r -> Math.max(r.x(), r.y()))
            .max()
            .orElse(0);
    double widest = Side.ALL.stream().mapToDouble(each -> each.of(widths)).max().orElse(1);
    List<Point> inside = box.inset(widths.times(Math.max(1, radius / widest))).corners();
    int start = side.index();
    int end = side.next().index();
    return List.of(
        box.corners().get(start), box.corners().get(end), inside.get(end), inside.get(start));
  }

  private Edge edge(Side side) {
    return Borders.edge(style, "border-" + side.keyword());
  }

  private List<Shadow> bottomUp(boolean inset) {
    List<Shadow> some = new ArrayList<>(shadows);
    some.removeIf(shadow -> shadow.inset() != inset);
    Collections.reverse(some);
    return some;
  }

  private static RoundRect moved(RoundRect shape, Shadow shadow, double spread) {
    return grown(shape, spread).translate(shadow.offset().x(), shadow.offset().y());
  }

  private static RoundRect grown(RoundRect shape, double by) {
    return shape.inset(Insets.all(-by));
  }

  private Element blurred(Shadow shadow, Element content) {
    return shadow.blur() == 0
        ? content
        : sheet.filter(
            area, Element.of("feGaussianBlur").set("stdDeviation", shadow.blur() / 2), content);
  }

  private Element flood(Color color) {
    return Element.rect(area).fill(color);
  }

  private Element within(Function<Rect, RoundRect> shape, Element paint) {
    return clipped(growth.track("clip-path", box -> Track.inset(shape.apply(box))), paint);
  }

  private Element outside(Function<Rect, RoundRect> shape, Element paint) {
    return sheet.punch(area, within(shape, flood(Color.BLACK)), paint);
  }

  /** The clip is needed even if it never changes. */
  private Element clipped(Track clip, Element paint) {
    return sheet.animate(clip, Point.ZERO, paint);
  }
}
