package dev.domotion.internal.animate.scroll;

import dev.domotion.internal.animate.scroll.ScrollPattern.At;
import dev.domotion.internal.animate.scroll.ScrollPattern.Distance;
import dev.domotion.internal.animate.scroll.ScrollPattern.Edge;
import dev.domotion.internal.animate.scroll.ScrollPattern.Pause;
import dev.domotion.internal.animate.scroll.ScrollPattern.Place;
import dev.domotion.internal.animate.scroll.ScrollPattern.Scroll;
import dev.domotion.internal.animate.scroll.ScrollPattern.Step;
import dev.domotion.internal.animate.scroll.ScrollPattern.Target;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Drives a scroller through a pattern, stopping so often that each view overlaps the last. */
final class Route {
  /** How much longer a page may become, in pixels, before it counts as endless. */
  static final int MOST_GROWTH = 10_000;

  static final int MOST_STOPS = 200;

  /** The longest way between two stops, as a share of the view. */
  private static final double STRIDE = 0.75;

  /** A position where the page is captured, with when the demo gets there and when it goes on. */
  record Stop(Point position, double arrival, double departure) {}

  private final Scroller scroller;
  private final double speed;
  private final Rect limits;
  private final List<Stop> stops = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private Runnable atEachStop = () -> {};
  private int visited;

  /** A route at a speed in pixels a second. */
  Route(Scroller scroller, double speed) {
    this.scroller = scroller;
    this.speed = speed;
    this.limits = scroller.range().outset(MOST_GROWTH);
  }

  /** Runs to the bottom and back, so that lazy content is there when the demo needs it. */
  void prescroll() {
    Point start = scroller.position();
    double stride = scroller.view().height();
    double reached = start.y();
    while (reached < Math.min(scroller.range().bottom(), limits.bottom())) {
      reached += stride;
      scroller.scrollTo(new Point(start.x(), reached));
      if (scroller.position().y() < reached - stride + 1) {
        break;
      }
      reached = scroller.position().y();
    }
    scroller.scrollTo(start);
  }

  /** Follows a pattern, and calls back while the scroller stands at each stop. */
  List<Stop> follow(ScrollPattern pattern, Runnable capture) {
    atEachStop = capture;
    stops.add(new Stop(visit(), 0, 0));
    Place until = pattern.until();
    if (until != null) {
      repeatUntil(until, pattern.steps());
    }
    for (int i = 0; until == null && i < pattern.times() && !isFull(); i++) {
      pattern.steps().forEach(step -> run(step, null));
    }
    return List.copyOf(stops);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void repeatUntil(Place place, List<Step> steps) {
    boolean nearer;
    do {
      double before = place.axis().of(last().position());
      double way = coordinate(place) - before;
      steps.forEach(step -> run(step, place));
      nearer = (place.axis().of(last().position()) - before) * way > 0;
    } while (nearer && remaining(place) != 0 && !isFull());
    if (!nearer && remaining(place) != 0) {
      warnings.add("The pattern comes no nearer to its 'until' place, so it was not repeated.");
    }
  }

  private void run(Step step, @Nullable Place until) {
    if (step instanceof Pause pause) {
      Stop stop = last();
      stops.set(
          stops.size() - 1,
          new Stop(stop.position(), stop.arrival(), stop.departure() + pause.millis()));
    } else if (step instanceof Scroll scroll) {
      Axis axis = scroll.target().axis();
      List<Point> points = travel(scroll.target(), until);
      double way = 0;
      Point from = last().position();
      for (Point point : points) {
        way += Math.abs(axis.of(point.minus(from)));
        from = point;
      }
      Double millis = scroll.millis();
      for (Point point : points) {
        double leg = Math.abs(axis.of(point.minus(last().position())));
        double arrival = last().departure() + leg * (millis == null ? 1000 / speed : millis / way);
        stops.add(new Stop(point, arrival, arrival));
      }
    }
  }

  /** Goes to a target in even strides. An edge is looked up at each, as it may recede. */
  private List<Point> travel(Target target, @Nullable Place until) {
    Axis axis = target.axis();
    List<Point> points = new ArrayList<>();
    Point here = last().position();
    double goal = goal(target, until, axis.of(here));
    while (goal != axis.of(here) && !isFull()) {
      double way = goal - axis.of(here);
      double strides =
          Math.ceil(Math.abs(way) / Math.max(1, axis.sizeOf(scroller.view()) * STRIDE));
      scroller.scrollTo(axis.with(here, axis.of(here) + Math.rint(way / strides)));
      if ((axis.of(scroller.position()) - axis.of(here)) * way <= 0) {
        break;
      }
      here = visit();
      points.add(here);
      goal = target instanceof Edge ? goal(target, until, axis.of(last().position())) : goal;
    }
    return points;
  }

  /** Where a scroll from a coordinate ends: at its target, or at the pattern's place on the way. */
  private double goal(Target target, @Nullable Place until, double from) {
    double goal = coordinate(target);
    if (until == null || until.axis() != target.axis()) {
      return goal;
    }
    double place = coordinate(until);
    return (place - from) * (goal - place) >= 0 ? place : goal;
  }

  private double remaining(Place place) {
    return coordinate(place) - place.axis().of(last().position());
  }

  private double coordinate(Target target) {
    Axis axis = target.axis();
    Rect range = scroller.range();
    double start = axis.of(range.origin());
    double end = start + axis.sizeOf(range);
    double wanted;
    if (target instanceof Distance distance) {
      double unit = distance.percent() ? axis.sizeOf(scroller.view()) / 100 : 1;
      wanted = axis.of(last().position()) + distance.amount() * unit;
    } else if (target instanceof At at) {
      wanted = axis.of(scroller.positionOf(at.selector()));
    } else {
      wanted = ((Edge) target).end() ? end : start;
    }
    double reachable = Math.rint(Math.max(start, Math.min(end, wanted)));
    double limit = axis.of(limits.origin()) + axis.sizeOf(limits);
    if (reachable > limit) {
      warnings.add(
          "The page keeps growing, so the demo stops at its limit: "
              + MOST_GROWTH
              + " px past where the page first ended.");
    }
    return Math.min(reachable, limit);
  }

  private Point visit() {
    visited++;
    atEachStop.run();
    return scroller.position();
  }

  private boolean isFull() {
    if (visited >= MOST_STOPS) {
      warnings.add(
          "The demo stops at its limit of "
              + MOST_STOPS
              + " captures. Scroll less, or in longer steps.");
    }
    return visited >= MOST_STOPS;
  }

  private Stop last() {
    return stops.get(stops.size() - 1);
  }
}
