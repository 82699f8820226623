package dev.domotion.internal.draw.style.box;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.draw.scene.Texture;
import dev.domotion.internal.draw.scene.Tiles;
import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.image.CssImage;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts the source of a {@code border-image} into nine pieces and lays them around a box. */
public final class BorderImage {
  /** The values of the longhands, each a list of components. */
  private record Settings(
      List<Value> slice, List<Value> width, List<Value> outset, List<Value> repeat) {}

  /** One piece along one axis: where it lies in the source, and where on the box. */
  private record Cut(double source, double sourceLength, double start, double length) {
    boolean shows() {
      return sourceLength > 0 && length > 0;
    }

    double scale() {
      return length / sourceLength;
    }
  }

  /** How a piece repeats along one axis. */
  private record Run(double start, double size, double gap) {}

  private BorderImage() {}

  /** The pieces of an element's border image, or null when it has none that can be drawn. */
  static @Nullable List<Node> of(DomNode node, BoxModel box, Surroundings around) {
    Style style = node.style();
    CssImage image =
        style.has("border-image-source")
            ? CssImage.parse(style.components("border-image-source").get(0), node, around)
            : null;
    if (image == null) {
      return null;
    }
    Settings settings =
        new Settings(
            style.components("border-image-slice"),
            style.components("border-image-width"),
            style.components("border-image-outset"),
            style.components("border-image-repeat"));
    return pieces(image, settings, box);
  }

  /** The pieces of {@code -webkit-mask-box-image}, or null when the element has none. */
  public static @Nullable List<Node> ofMask(DomNode node, BoxModel box, Surroundings around) {
    if (!node.style().has("-webkit-mask-box-image")) {
      return null;
    }
    List<Value> shorthand = node.style().components("-webkit-mask-box-image");
    CssImage image = CssImage.parse(shorthand.get(0), node, around);
    List<Value> lengths =
        Positions.before(
            shorthand.subList(1, shorthand.size()), "stretch", "repeat", "round", "space");
    List<Value> afterSlice = Positions.after("/", lengths);
    Settings settings =
        new Settings(
            Positions.before(lengths, "/"),
            Positions.before(afterSlice, "/"),
            Positions.after("/", afterSlice),
            shorthand.subList(1 + lengths.size(), shorthand.size()));
    return image == null ? null : pieces(image.whitened(), settings, box);
  }

  private static List<Node> pieces(CssImage image, Settings settings, BoxModel box) {
    BoxModel whole = box.unbroken();
    Insets outsets =
        Side.insets(
            side ->
                -multiple(
                    Positions.ofFour(settings.outset, side.index()), side.of(whole.widths()), 0));
    return box.sliceOf(pieces(image, settings, whole.border().inset(outsets), whole.widths()));
  }

  private static List<Node> pieces(
      CssImage image, Settings settings, Rect unsnapped, Insets borders) {
    Point size = image.defaultSize(unsnapped);
    Rect area = unsnapped.snap();
    Texture texture = area.isEmpty() ? null : image.textureOfSize().apply(size);
    if (texture == null) {
      return List.of();
    }
    Insets slices = slices(settings, size);
    Insets widths = widths(settings, slices, borders, area);
    List<Cut> columns =
        cuts(
            size.x(),
            slices.left(),
            slices.right(),
            area.x(),
            area.width(),
            widths.left(),
            widths.right());
    List<Cut> rows =
        cuts(
            size.y(),
            slices.top(),
            slices.bottom(),
            area.y(),
            area.height(),
            widths.top(),
            widths.bottom());
    boolean fill = settings.slice.contains(new Value.Word("fill"));
    Value stretch = new Value.Word("stretch");
    List<Node> pieces = new ArrayList<>();
    for (int piece = 0; piece < 9; piece++) {
      int column = piece % 3;
      int row = piece / 3;
      Cut x = columns.get(column);
      Cut y = rows.get(row);
      if (!x.shows() || !y.shows() || (piece == 4 && !fill)) {
        continue;
      }
      Run across =
          run(x, scale(rows, row), column == 1 ? Positions.ofFour(settings.repeat, 0) : stretch);
      Run down =
          run(y, scale(columns, column), row == 1 ? Positions.ofFour(settings.repeat, 1) : stretch);
      if (across != null && down != null) {
        pieces.add(tiles(texture, size, x, y, across, down));
      }
    }
    return pieces;
  }

  private static Tiles tiles(Texture texture, Point size, Cut x, Cut y, Run across, Run down) {
    double sx = across.size / x.sourceLength;
    double sy = down.size / y.sourceLength;
    return new Tiles(
        RoundRect.of(new Rect(x.start, y.start, x.length, y.length)),
        texture,
        new Rect(
            across.start - x.source * sx, down.start - y.source * sy, size.x() * sx, size.y() * sy),
        new Rect(across.start, down.start, across.size, down.size),
        new Point(across.gap, down.gap));
  }

  private static Insets slices(Settings settings, Point size) {
    List<Value> given = settings.slice.stream().filter(Lengths::isLength).toList();
    return Side.insets(
        side -> {
          double whole = side.isHorizontal() ? size.y() : size.x();
          double slice = Lengths.resolve(Positions.ofFour(given, side.index()), whole);
          return Math.min(whole, Math.rint(slice * 64) / 64);
        });
  }

  private static Insets widths(Settings settings, Insets slices, Insets borders, Rect area) {
    Insets widths =
        Side.insets(
            side -> {
              Value value = Positions.ofFour(settings.width, side.index());
              double whole = side.isHorizontal() ? area.height() : area.width();
              return value.is("auto") ? side.of(slices) : multiple(value, side.of(borders), whole);
            });
    double fit =
        Math.min(
            area.width() / (widths.left() + widths.right()),
            area.height() / (widths.top() + widths.bottom()));
    return fit < 1 ? widths.times(fit) : widths;
  }

  /** A length, or a plain number that multiplies the width of the border. */
  private static double multiple(Value value, double border, double whole) {
    return value instanceof Value.Quantity quantity && quantity.unit().isEmpty()
        ? value.number() * border
        : Lengths.resolve(value, whole);
  }

  private static List<Cut> cuts(
      double source,
      double firstSlice,
      double lastSlice,
      double start,
      double length,
      double firstWidth,
      double lastWidth) {
    // Sides that meet are rounded so that they still do; all others lose their fractions.
    boolean meet = length - firstWidth - lastWidth < 1 / 64.0;
    double first = Math.floor(firstWidth + (meet ? 0.5 : 0));
    double last = meet ? length - first : Math.floor(lastWidth);
    return List.of(
        new Cut(0, firstSlice, start, first),
        new Cut(firstSlice, source - firstSlice - lastSlice, start + first, length - first - last),
        new Cut(source - lastSlice, lastSlice, start + length - last, last));
  }

  /** The scale of a piece across its run. The middle takes that of the first side that shows. */
  private static double scale(List<Cut> cuts, int index) {
    return (index == 1 ? Stream.of(cuts.get(0), cuts.get(2)) : Stream.of(cuts.get(index)))
        .filter(Cut::shows)
        .mapToDouble(Cut::scale)
        .findFirst()
        .orElse(1);
  }

  private static @Nullable Run run(Cut cut, double scale, Value rule) {
    double size = cut.sourceLength * scale;
    if (rule.is("repeat")) {
      return new Run(cut.start + (cut.length - size) / 2, size, 0);
    }
    if (rule.is("space")) {
      double count = Math.floor(cut.length / size);
      double gap = (cut.length - count * size) / (count + 1);
      return count > 0 ? new Run(cut.start + gap, size, gap) : null;
    }
    double count = rule.is("round") ? Math.max(1, Math.round(cut.length / size)) : 1;
    return new Run(cut.start, cut.length / count, 0);
  }
}
