package dev.domotion.internal.draw.style.box;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ScrollState;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.ClipGroup;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.style.Borders;
import dev.domotion.internal.draw.style.Flow;
import dev.domotion.internal.draw.style.table.CollapsedEdges;
import dev.domotion.internal.draw.style.table.TableGrid;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.css.Values;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nested boxes of an element, or of one piece of an element that is split. */
public final class BoxModel {
  private static final double FAR = 1e6;
  private static final Insets ALL_SIDES = Insets.all(1);

  private final DomNode node;
  private final Rect border;
  private final Rect unbroken;
  private final Insets sides;
  private final Insets widths;
  private final boolean collapsed;

  private BoxModel(DomNode node, Rect border, Rect unbroken, Insets sides) {
    this.node = node;
    this.border = border;
    this.unbroken = unbroken;
    this.sides = sides;
    Insets shared = CollapsedEdges.widthsOf(node);
    this.collapsed = shared != null;
    this.widths = onOwnSides(shared != null ? shared : borderWidths(node.style()));
  }

  /** The boxes of an element that is in one piece. */
  public static BoxModel of(DomNode node, Rect borderBox) {
    return new BoxModel(node, borderBox, borderBox, ALL_SIDES);
  }

  /**
   * The boxes of one line of an inline box, or of one column of a block.
   *
   * @param before the length of the pieces before this one, along the axis of the split
   * @param whole the length of all pieces
   */
  public static BoxModel fragment(
      DomNode node, Rect borderBox, boolean first, boolean last, double before, double whole) {
    Style style = node.style();
    if ((first && last) || style.is("-webkit-box-decoration-break", "clone")) {
      return of(node, borderBox);
    }
    boolean inline = style.is("display", "inline") || style.is("display", "ruby");
    Flow flow = Flow.of(style);
    Side start = inline ? flow.inlineStart() : flow.blockStart();
    Side end = start.opposite();
    double after = whole - before - (start.isHorizontal() ? borderBox.height() : borderBox.width());
    return new BoxModel(
        node,
        borderBox,
        borderBox.inset(Side.insets(side -> side == start ? -before : side == end ? -after : 0)),
        Side.insets(side -> (side == start && !first) || (side == end && !last) ? 0 : 1));
  }

  /** The border box, not snapped to pixels. */
  public Rect border() {
    return border;
  }

  /** The padding box, not snapped to pixels. */
  public Rect padding() {
    return border.inset(widths);
  }

  /** The content box, not snapped to pixels. */
  public Rect content() {
    return padding().inset(paddings());
  }

  /** The outer edge of the border, as it is painted. */
  public RoundRect borderShape() {
    return new RoundRect(
            border.snap(),
            radius("top-left", sides.top() * sides.left()),
            radius("top-right", sides.top() * sides.right()),
            radius("bottom-right", sides.bottom() * sides.right()),
            radius("bottom-left", sides.bottom() * sides.left()))
        .constrained();
  }

  /** The inner edge of the border, as it is painted. */
  public RoundRect paddingShape() {
    return shapeInside(widths);
  }

  /** The edge of the content box, as it is painted. */
  public RoundRect contentShape() {
    return shapeInside(widths.plus(paddings()));
  }

  /** What the box clips its content to, or null when it lets all overflow show. */
  public @Nullable RoundRect overflowClip() {
    Style style = node.style();
    boolean contained =
        style.get("contain").matches(".*(paint|content|strict).*")
            || style.is("content-visibility", "auto")
            || style.is("content-visibility", "hidden");
    boolean clipsX = contained || clips("overflow-x");
    boolean clipsY = contained || clips("overflow-y");
    if (!(clipsX || clipsY)
        || style.get("display").matches("inline|ruby|ruby-text|table-(row|column|.*-group)")) {
      return null;
    }
    if (clipsX != clipsY) {
      Insets open = clipsX ? new Insets(-FAR, 0, -FAR, 0) : new Insets(0, -FAR, 0, -FAR);
      return RoundRect.of(padding().snap().inset(open));
    }
    boolean scrolls = clips("overflow-x") && !style.is("overflow-x", "clip");
    if (collapsed && TableGrid.isTable(node)) {
      // The outer halves of a table's collapsed borders are its content too.
      RoundRect shape = borderShape();
      return shape.isRounded() ? shapeInside(borderWidths(style)) : shape;
    }
    return scrolls ? shapeInside(widths.plus(scrollbarRoom(node))) : clipMarginShape();
  }

  /** The border widths of this piece: zero on a side where the box goes on. */
  public Insets widths() {
    return widths;
  }

  /** The boxes that the element would have in one piece, laid so that this piece is in place. */
  public BoxModel unbroken() {
    return isSplit() ? of(node, unbroken) : this;
  }

  /** Whether this is a table or a cell whose borders are shared with its neighbours. */
  boolean isCollapsed() {
    return collapsed;
  }

  /** What this piece shows of paint that was made for the unbroken box. */
  List<Node> sliceOf(List<Node> paint) {
    if (!isSplit() || paint.isEmpty()) {
      return paint;
    }
    Group whole = Group.of(paint);
    Rect shown = border.snap().inset(sides.times(-FAR)).intersect(whole.bounds().enclosing());
    return List.of(new ClipGroup(RoundRect.of(shown), whole));
  }

  /** The box that a keyword such as {@code padding-box} names, not snapped to pixels. */
  public Rect box(String keyword) {
    return border.inset(insetsOf(keyword));
  }

  /** The edge of the box that a keyword names, as it is painted. */
  public RoundRect shape(String keyword) {
    return shapeInside(insetsOf(keyword));
  }

  private boolean isSplit() {
    return !sides.equals(ALL_SIDES);
  }

  private Insets insetsOf(String keyword) {
    return switch (keyword) {
      case "padding-box" -> widths;
      case "content-box", "fill-box" -> widths.plus(paddings());
      case "margin-box" -> node.style().sides("margin-", "").times(-1);
      default -> Insets.ZERO;
    };
  }

  private RoundRect shapeInside(Insets insets) {
    return borderShape().inset(insets).withRect(border.inset(insets).snap());
  }

  private RoundRect clipMarginShape() {
    String edge = "padding-box";
    double margin = 0;
    for (Value value : node.style().components("overflow-clip-margin")) {
      if (value instanceof Value.Word word) {
        edge = word.text();
      }
      margin += value.number();
    }
    RoundRect shape = shape(edge).spread(margin);
    return shape.withRect(shape.rect().snap());
  }

  private boolean clips(String overflow) {
    String value = node.style().get(overflow);
    return !value.isEmpty() && !value.equals("visible");
  }

  private Insets paddings() {
    return collapsed && TableGrid.isTable(node)
        ? Insets.ZERO
        : onOwnSides(node.style().sides("padding-", ""));
  }

  private Insets onOwnSides(Insets all) {
    return new Insets(
        all.top() * sides.top(),
        all.right() * sides.right(),
        all.bottom() * sides.bottom(),
        all.left() * sides.left());
  }

  private Point radius(String corner, double present) {
    String computed = node.style().get("border-" + corner + "-radius");
    if (present == 0 || computed.isEmpty() || computed.equals("0px")) {
      return Point.ZERO;
    }
    List<Value> axes = Values.components(computed);
    return new Point(
        Lengths.resolve(axes.get(0), border.width()),
        Lengths.resolve(axes.get(axes.size() - 1), border.height()));
  }

  private static Insets borderWidths(Style style) {
    String display = style.get("display");
    boolean rowOrColumn = display.startsWith("table-") && !display.matches("table-(cell|caption)");
    return rowOrColumn
        ? Insets.ZERO
        : Side.insets(side -> Borders.width(style, "border-" + side.keyword()));
  }

  /** What the scrollbars of an element take from its padding box. Content does not show there. */
  private static Insets scrollbarRoom(DomNode node) {
    ScrollState state = node.detail(ScrollState.class);
    if (state == null) {
      return Insets.ZERO;
    }
    double side = state.vertical().thickness();
    double left = hasScrollbarOnLeft(node.style()) ? side : 0;
    return new Insets(0, side - left, state.horizontal().thickness(), left);
  }

  public static boolean hasScrollbarOnLeft(Style style) {
    return style.is("direction", "rtl") && style.is("writing-mode", "horizontal-tb");
  }

  /** Replaced content under the clip of its content box, where that cuts anything off. */
  public List<Node> clipContent(Node content, Style style) {
    RoundRect shape = contentShape();
    boolean fits = !shape.isRounded() && shape.rect().contains(content.bounds());
    return fits || style.is("overflow-x", "visible")
        ? List.of(content)
        : List.of(new ClipGroup(shape, Group.of(List.of(content))));
  }
}
