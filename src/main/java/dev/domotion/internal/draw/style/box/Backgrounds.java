package dev.domotion.internal.draw.style.box;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Scroll;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.BlendMode;
import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.ColorFill;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.scene.Tiles;
import dev.domotion.internal.draw.style.Borders;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.image.CssImage;
import dev.domotion.internal.draw.style.image.Layer;
import dev.domotion.internal.draw.style.image.Tiling;
import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the colour and the image layers of an element's background. */
public final class Backgrounds {
  private final DomNode node;
  private final Style style;
  private final Surroundings around;

  Backgrounds(DomNode node, Surroundings around) {
    this.node = node;
    this.style = node.style();
    this.around = around;
  }

  /** Whether a style has a background at all. */
  static boolean shows(Style style) {
    return style.has("background-image") || style.color("background-color").isVisible();
  }

  /** Whether an opaque colour fills the whole border box. */
  static boolean coversBox(Style style) {
    return style.color("background-color").isOpaque()
        && Layer.all(style, "background").get(0).keyword("clip").equals("border-box");
  }

  /** Tiles that keep within a shape. */
  public static Node within(RoundRect shape, Tiles tiles) {
    Rect area = tiles.area().rect();
    if (!shape.isRounded() || area.contains(shape.rect())) {
      return tiles.in(shape.withRect(shape.rect().intersect(area)));
    }
    return new ClipGroup(shape, Group.around(tiles));
  }

  /**
   * The background of the element's own box, kept clear of the outer edge of a border, if one is
   * given.
   */
  List<Node> of(BoxModel box, @Nullable Border border) {
    Function<Layer, Rect> areaOf = layer -> positioningArea(layer, box.unbroken());
    List<Node> nodes = inBox(box, border, areaOf);
    if (nodes.size() < 2 || border != null || !box.borderShape().isRounded() || !fillsBorderBox()) {
      return nodes;
    }
    // Rounded one by one, the lower layers would fringe the corners.
    RoundRect square = RoundRect.of(box.borderShape().rect());
    Region region = new Region(box.unbroken().border(), square, square);
    Group shape = Group.around(new ColorFill(box.borderShape(), Color.WHITE));
    return List.of(new Effect.Mask(shape, false, Group.of(layers(box, layer -> region, areaOf))));
  }

  private boolean fillsBorderBox() {
    return Layer.all(style, "background").stream()
        .allMatch(layer -> clipOf(layer).equals("border-box"));
  }

  /** The background of the canvas, which is positioned as if it were that of the root's box. */
  List<Node> ofCanvas(Rect area, BoxModel root) {
    return layers(null, layer -> Region.of(area), layer -> positioningArea(layer, root));
  }

  /** The part of a row's, column's or group's background that shows in one of its cells. */
  List<Node> inCell(BoxModel cell, Rect part) {
    return inBox(cell, null, layer -> isFixed(layer) ? around.viewportOf(node) : part);
  }

  private List<Node> inBox(BoxModel box, @Nullable Border border, Function<Layer, Rect> areaOf) {
    return layers(
        box,
        layer -> scrolls(layer) ? window(box, layer) : Region.of(box, clipOf(layer), border),
        areaOf);
  }

  private List<Node> layers(
      @Nullable BoxModel box, Function<Layer, Region> regionOf, Function<Layer, Rect> areaOf) {
    List<Node> nodes = new ArrayList<>();
    boolean blends = false;
    for (Layer layer : Layer.all(style, "background")) {
      String clip = clipOf(layer);
      Region region = regionOf.apply(layer);
      List<Node> paint = new ArrayList<>();
      Color color = style.color("background-color");
      if (layer.isLowest() && color.isVisible()) {
        paint.add(new ColorFill(region.colorShape, color));
      }
      CssImage image = CssImage.parse(layer.image(), node, around);
      Rect target = isFixed(layer) ? region.target.snap() : region.target;
      Tiles tiles =
          image == null
              ? null
              : Tiling.of(layer, image, areaOf.apply(layer), target, around.scale());
      if (tiles != null) {
        BlendMode mode = BlendMode.of(layer.keyword("blend-mode"));
        Node placed = within(region.imageShape, tiles);
        blends |= mode != BlendMode.NORMAL;
        paint.add(mode == BlendMode.NORMAL ? placed : new Effect.Blend(mode, Group.around(placed)));
      }
      Group stencil = box == null || paint.isEmpty() ? null : stencil(clip, box);
      nodes.addAll(
          stencil == null ? paint : List.of(new Effect.Mask(stencil, false, Group.of(paint))));
    }
    return blends ? List.of(new Effect.Blend(BlendMode.NORMAL, Group.of(nodes))) : nodes;
  }

  /**
   * Where a layer is painted.
   *
   * @param target what its tiles fill, before snapping
   */
  private record Region(Rect target, RoundRect colorShape, RoundRect imageShape) {
    static Region of(Rect area) {
      return new Region(area, RoundRect.of(area), RoundRect.of(area));
    }

    static Region of(BoxModel box, String clip, @Nullable Border border) {
      RoundRect shape = box.shape(clip);
      if (border == null || !clip.equals("border-box")) {
        return new Region(box.unbroken().box(clip), shape, shape);
      }
      Insets hidden = Side.insets(side -> hides(border.edge(side)) ? border.edge(side).width() : 0);
      Rect target = box.border().inset(hidden);
      // Under an opaque border the background stops short, or it would fringe the rounded corners.
      if (shape.isRounded()
          && border.inner().fits()
          && border.edges().stream().allMatch(Region::hides)) {
        RoundRect blunter = shape.inset(hidden.times(2)).withRect(target.snap());
        return new Region(target, shape.inset(hidden.times(0.5)), blunter);
      }
      return new Region(target, shape, shape);
    }

    private static boolean hides(Edge edge) {
      return edge.color().isOpaque() && edge.style().isFilled();
    }
  }

  /** A background that scrolls is cut at the nearest device pixel, not the nearest CSS pixel. */
  private Region window(BoxModel box, Layer layer) {
    Region fixed = Region.of(box, clipOf(layer), null);
    Scroll scroll = node.detail(Scroll.class);
    if (scroll == null || !clipOf(layer).equals("padding-box")) {
      return fixed;
    }
    Matrix toDevice = Matrix.scaling(around.scale(), around.scale());
    RoundRect window =
        fixed.imageShape.withRect(toDevice.inverse().apply(toDevice.apply(box.padding()).snap()));
    return new Region(
        scroll.content().translate(box.padding().x(), box.padding().y()).union(box.padding()),
        window,
        window);
  }

  /** The paint that a layer is cut to, or null when it is cut to a box. */
  private @Nullable Group stencil(String clip, BoxModel box) {
    if (clip.equals("border-area")) {
      List<Edge> edges =
          Side.ALL.stream().map(side -> Borders.side(node, side).withColor(Color.WHITE)).toList();
      return Group.around(Border.of(box.borderShape(), box.paddingShape(), edges));
    }
    return clip.equals("text") ? around.textInside(node) : null;
  }

  private String clipOf(Layer layer) {
    String clip = layer.keyword("clip");
    return clip.equals("border-box") && scrolls(layer) ? "padding-box" : clip;
  }

  private Rect positioningArea(Layer layer, BoxModel box) {
    if (isFixed(layer)) {
      return around.viewportOf(node);
    }
    Scroll scroll = scrolls(layer) ? node.detail(Scroll.class) : null;
    if (scroll == null) {
      return box.box(layer.keyword("origin"));
    }
    Rect scrolled = scroll.content().translate(box.padding().x(), box.padding().y());
    return BoxModel.of(node, scrolled.inset(box.widths().times(-1))).box(layer.keyword("origin"));
  }

  private boolean scrolls(Layer layer) {
    return layer.keyword("attachment").equals("local")
        && style.get("overflow-x").matches("auto|scroll|hidden")
        && !node.is("html")
        && !node.is("body");
  }

  /** Under a transform a fixed background scrolls like any other (CSS Transforms 1). */
  private boolean isFixed(Layer layer) {
    if (!layer.keyword("attachment").equals("fixed")) {
      return false;
    }
    for (DomNode at = node; at != null && at.isElement() && !at.is("html"); at = at.parent()) {
      if (Stream.of("transform", "translate", "rotate", "scale").anyMatch(at.style()::has)) {
        return false;
      }
    }
    return true;
  }
}
