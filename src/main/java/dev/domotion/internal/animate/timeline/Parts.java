package dev.domotion.internal.animate.timeline;

import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.svg.Element;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads the marks that the renderer leaves on isolated elements and on patches. */
public final class Parts {
  private static final String ID = "data-part";
  private static final String BOX = "data-box";
  private static final String PIVOT = "data-pivot";

  /** How far a patch may reach past an element, for its shadow, and still be that element's. */
  private static final double PATCH_MARGIN = 12;

  private Parts() {}

  /** The backend id of the element that a group draws, if it is a part. */
  public static OptionalInt idOf(Element group) {
    String id = group.get(ID);
    return id == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(id));
  }

  /** Puts something else in the place of each group in a drawing that is the part with an id. */
  public static void replace(Element drawing, int id, UnaryOperator<Element> by) {
    for (Element parent : drawing.subtree()) {
      parent
          .children()
          .replaceAll(child -> idOf(child).equals(OptionalInt.of(id)) ? by.apply(child) : child);
    }
  }

  /** The border box of a part, in the user space of its group. */
  public static Rect boxOf(Element part) {
    double[] box = numbers(part, BOX);
    return new Rect(box[0], box[1], box[2], box[3]);
  }

  /** The transform origin of a part, in the user space of its group. */
  public static Point pivotOf(Element part) {
    double[] pivot = numbers(part, PIVOT);
    return new Point(pivot[0], pivot[1]);
  }

  public static boolean isPatch(Element element) {
    return element.get("data-raster") != null;
  }

  /** Whether this is a patch that lies on an element with these bounds, and so moves with it. */
  public static boolean isPatchOn(Element element, Rect bounds) {
    if (!isPatch(element)) {
      return false;
    }
    Rect patch =
        new Rect(
            number(element, "x"),
            number(element, "y"),
            number(element, "width"),
            number(element, "height"));
    Rect shared = patch.intersect(bounds.outset(PATCH_MARGIN));
    return shared.area() > 0.75 * patch.area();
  }

  /** Removes the marks: backend ids differ from run to run, and would keep equal frames apart. */
  public static Element unmarked(Element drawing) {
    for (Element element : drawing.subtree()) {
      element.attributes().keySet().removeAll(Set.of(ID, BOX, PIVOT));
    }
    return drawing;
  }

  static double number(Element element, String attribute) {
    return Double.parseDouble(Objects.requireNonNullElse(element.get(attribute), "0"));
  }

  private static double[] numbers(Element element, String attribute) {
    String list = Objects.requireNonNull(element.get(attribute), attribute);
    return Arrays.stream(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
