package dev.domotion.internal.draw.style.box;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Border;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.ColorFill;
import dev.domotion.internal.draw.scene.Edge;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.LineStyle;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.style.Borders;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.table.CollapsedBorders;
import dev.domotion.internal.draw.style.table.TableGrid;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the style of a box into its paint. */
public final class BoxDecorations {
  private BoxDecorations() {}

  /** The shadows, background, border and column rules of a box, in paint order. */
  public static List<Node> of(DomNode node, BoxModel box, Surroundings around) {
    Style style = node.style();
    String display = style.get("display");
    if (display.startsWith("table-column") || TableBoxes.isHidden(node)) {
      return List.of();
    }
    List<Node> nodes = new ArrayList<>();
    if (display.startsWith("table-") && (display.endsWith("-row") || display.endsWith("-group"))) {
      nodes.addAll(BoxShadows.outer(style, box, false));
      nodes.addAll(
          Backgrounds.shows(style)
              ? TableBoxes.rowBackground(node, box.border(), around)
              : List.of());
      nodes.addAll(BoxShadows.inset(style, box));
    } else if (TableGrid.isTable(node)) {
      BoxModel grid = BoxModel.of(node, TableBoxes.withoutCaptions(node, box.border(), around));
      nodes.addAll(decorate(node, grid, true, around));
      nodes.addAll(TableBoxes.columnBackgrounds(node, around));
    } else {
      nodes.addAll(decorate(node, box, true, around));
      nodes.addAll(ColumnRules.of(node, box, around));
    }
    return nodes;
  }

  /** The background of the whole canvas, which comes from {@code html} or {@code body}. */
  public static List<Node> canvas(DomNode source, DomNode html, Rect area, Surroundings around) {
    BoxModel root = BoxModel.of(html, Objects.requireNonNullElse(around.boxOf(html), area));
    return new Backgrounds(source, around).ofCanvas(area, root);
  }

  /** The paint of the element that gave its background to the canvas. */
  public static List<Node> borderAndShadows(DomNode node, BoxModel box, Surroundings around) {
    List<Node> nodes = decorate(node, box, false, around);
    nodes.addAll(ColumnRules.of(node, box, around));
    return nodes;
  }

  /** The borders of a table with {@code border-collapse: collapse}; nothing for other boxes. */
  public static List<Node> collapsedBorders(DomNode table, Surroundings around) {
    Rect box = TableGrid.isTable(table) ? around.boxOf(table) : null;
    if (box == null || !table.style().is("border-collapse", "collapse")) {
      return List.of();
    }
    List<Node> borders = CollapsedBorders.of(table, around);
    RoundRect clip = BoxModel.of(table, box).overflowClip();
    return clip == null || !clip.isRounded()
        ? borders
        : List.of(new ClipGroup(clip, Group.of(borders)));
  }

  /** The outline around the border boxes of an element's pieces. */
  public static List<Node> outline(DomNode node, List<Rect> fragments) {
    return Outlines.of(node, fragments);
  }

  private static List<Node> decorate(
      DomNode node, BoxModel whole, boolean withBackground, Surroundings around) {
    Style style = node.style();
    Rect legend = node.is("fieldset") ? Fieldsets.legendOf(node, around) : null;
    BoxModel box =
        legend == null ? whole : BoxModel.of(node, Fieldsets.painted(style, whole, legend));
    List<Node> image = box.isCollapsed() ? null : BorderImage.of(node, box, around);
    Border border = box.isCollapsed() || image != null ? null : border(node, box);

    boolean filled = withBackground && Backgrounds.shows(style);
    List<Node> nodes =
        new ArrayList<>(BoxShadows.outer(style, box, filled && Backgrounds.coversBox(style)));
    if (filled) {
      boolean framed = legend == null && !style.is("display", "inline");
      List<Node> background = new Backgrounds(node, around).of(box, framed ? border : null);
      nodes.addAll(
          box.isCollapsed()
              ? TableBoxes.insideCollapsedBorders(node, box, background)
              : background);
    }
    nodes.addAll(BoxShadows.inset(style, box));

    List<Node> frame = image != null ? image : border != null ? List.of(border) : List.of();
    if (legend != null) {
      nodes.add(Fieldsets.interrupted(frame, style, whole, legend));
    } else if (border != null
        && !nodes.isEmpty()
        && canCarry(border, nodes.get(nodes.size() - 1))) {
      nodes.add(border.withFill(((ColorFill) nodes.remove(nodes.size() - 1)).color()));
    } else {
      nodes.addAll(frame);
    }
    return nodes;
  }

  /** Whether a background and the border over it can be one shape with a fill and a stroke. */
  private static boolean canCarry(Border border, Node background) {
    Edge edge = border.edge(Side.TOP);
    return background instanceof ColorFill fill
        && fill.bounds().contains(border.inner().rect())
        && border.isUniform()
        && border.inner().fits()
        && edge.style() == LineStyle.SOLID
        && edge.color().isOpaque();
  }

  /** The border of a box, or null when it shows nothing. */
  private static @Nullable Border border(DomNode node, BoxModel box) {
    if (box.widths().isZero()) {
      return null;
    }
    List<Edge> edges =
        Side.ALL.stream()
            .map(side -> side.of(box.widths()) > 0 ? Borders.side(node, side) : Edge.NONE)
            .toList();
    return edges.stream().anyMatch(Edge::isVisible)
        ? Border.of(box.borderShape(), box.paddingShape(), edges)
        : null;
  }
}
