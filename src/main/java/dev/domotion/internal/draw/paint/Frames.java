package dev.domotion.internal.draw.paint;

import dev.domotion.internal.draw.scene.Side;
import dev.domotion.internal.support.geom.Matrix;
import dev.domotion.internal.support.geom.Outline;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The area between the outer and the inner edge of a border, as a path for the nonzero rule. */
final class Frames {
  private Frames() {}

  /** The curve of one corner, clockwise. */
  private record Turn(Point from, Point radius, Point to) {}

  /**
   * A closed frame, or a band for each run of sides that have a width. Two edges that coincided
   * along a missing side would leave a hairline wherever they fall between pixels.
   */
  static Outline between(RoundRect outer, RoundRect inner) {
    Predicate<Side> present = side -> side.of(outer.rect()) != side.of(inner.rect());
    Outline.Builder path = Outline.builder();
    if (Side.ALL.stream().allMatch(present)) {
      trace(path, outer, Side.ALL, true, true);
      trace(path.close(), inner, Side.ALL, false, true);
      return path.close().build();
    }
    for (Side first : Side.ALL) {
      if (present.test(first) && !present.test(first.previous())) {
        List<Side> corners = new ArrayList<>(List.of(first));
        for (Side side = first; present.test(side); side = side.next()) {
          corners.add(side.next());
        }
        trace(path, outer, corners, true, true);
        trace(path, inner, corners, false, false);
        path.close();
      }
    }
    return path.build();
  }

  /** Follows a shape through some corners, each named by the side that starts at it. */
  private static void trace(
      Outline.Builder path, RoundRect shape, List<Side> corners, boolean clockwise, boolean move) {
    RoundRect fitted = shape.fits() ? shape.constrained() : shape;
    List<Turn> turns = new ArrayList<>();
    corners.stream()
        .map(corner -> turn(fitted, corner.index()))
        .filter(Objects::nonNull)
        .forEach(turns::add);
    for (int i = 0; i < turns.size(); i++) {
      Turn turn = turns.get(clockwise ? i : turns.size() - 1 - i);
      Point from = clockwise ? turn.from : turn.to;
      Point to = clockwise ? turn.to : turn.from;
      path.add(move && i == 0 ? new Outline.Move(from) : new Outline.Line(from));
      if (!from.equals(to)) {
        path.arcTo(turn.radius.x(), turn.radius.y(), false, clockwise, to.x(), to.y());
      }
    }
  }

  /**
   * An inner curve that does not fit keeps its radius and is cut off at the far side. The corner
   * that it passes there is then no part of the shape, and gives null.
   */
  private static @Nullable Turn turn(RoundRect shape, int corner) {
    Rect rect = shape.rect();
    List<Point> radii = shape.radii();
    Point radius = radii.get(corner);
    Point at = rect.corners().get(corner);
    if (radius.x() <= 0 || radius.y() <= 0) {
      boolean passed =
          radii.get(corner ^ 1).x() > rect.width() + 1
              || radii.get(3 - corner).y() > rect.height() + 1;
      return passed ? null : new Turn(at, radius, at);
    }
    Matrix inwards = Matrix.scaling(corner == 0 || corner == 3 ? 1 : -1, corner < 2 ? 1 : -1);
    Point across =
        new Point(Math.min(radius.x(), rect.width()), sag(radius.x(), rect.width()) * radius.y());
    Point down =
        new Point(sag(radius.y(), rect.height()) * radius.x(), Math.min(radius.y(), rect.height()));
    boolean startsDown = corner % 2 == 0;
    return new Turn(
        at.plus(inwards.apply(startsDown ? down : across)),
        radius,
        at.plus(inwards.apply(startsDown ? across : down)));
  }

  /** How far, in radii, a curve has left its side where the room for it ends. */
  private static double sag(double radius, double room) {
    return radius > room ? 1 - Math.sqrt(1 - Math.pow(1 - room / radius, 2)) : 0;
  }
}
