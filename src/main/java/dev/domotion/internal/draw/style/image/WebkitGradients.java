package dev.domotion.internal.draw.style.image;

import dev.domotion.internal.draw.style.Positions;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.geom.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Rewrites the oldest gradient syntax, {@code -webkit-gradient()}, into today's. */
final class WebkitGradients {
  private WebkitGradients() {}

  /**
   * An equal gradient for a tile of some size. Of two circles only the outer one's centre counts.
   */
  static Value.Call modernized(Value.Call call, double width, double height) {
    List<List<Value>> arguments = call.arguments();
    boolean linear = arguments.get(0).get(0).is("linear");
    Point end = Positions.resolve(arguments.get(linear ? 2 : 3), width, height);
    List<Value> header;
    double first;
    double last;
    if (linear) {
      Point start = Positions.resolve(arguments.get(1), width, height);
      double angle = Math.atan2(end.x() - start.x(), start.y() - end.y());
      double sin = Math.sin(angle);
      double cos = Math.cos(angle);
      header = List.of(new Value.Quantity(Math.toDegrees(angle), "deg"));
      first =
          (Math.abs(width * sin) + Math.abs(height * cos)) / 2
              + (start.x() - width / 2) * sin
              - (start.y() - height / 2) * cos;
      last = first + Math.hypot(end.x() - start.x(), end.y() - start.y());
    } else {
      header =
          List.of(new Value.Word("circle"), new Value.Word("at"), pixels(end.x()), pixels(end.y()));
      first = arguments.get(2).get(0).number();
      last = arguments.get(4).get(0).number();
    }
    List<List<Value>> stops = new ArrayList<>();
    for (List<Value> argument : arguments.subList(linear ? 3 : 5, arguments.size())) {
      if (argument.get(0) instanceof Value.Call stop) {
        List<Value> parts = stop.arguments().stream().flatMap(List::stream).toList();
        double share = stop.name().equals("to") ? 1 : parts.get(0).number();
        stops.add(List.of(parts.get(parts.size() - 1), pixels(first + (last - first) * share)));
      }
    }
    stops.sort(Comparator.comparingDouble(stop -> stop.get(1).number()));
    stops.add(0, header);
    return new Value.Call(linear ? "linear-gradient" : "radial-gradient", stops);
  }

  private static Value pixels(double length) {
    return new Value.Quantity(length, "px");
  }
}
