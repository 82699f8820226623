package dev.domotion.internal.draw.style.image;

import dev.domotion.internal.draw.scene.Texture.Stop;
import dev.domotion.internal.support.css.ColorSpace;
import dev.domotion.internal.support.css.Colors;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import dev.domotion.internal.support.css.WideColor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the stops of a CSS gradient into stops that give the same colours in SVG. */
final class ColorStops {
  /** How far a straight piece may stray from the true colours, in levels of 255. */
  private static final double TOLERANCE = 0.75;

  private static final int MAX_HALVINGS = 9;
  private static final int MAX_REPEATS = 2000;

  private final ColorSpace space;
  private final String hueMethod;

  /** A stop as written. One without a colour is a hint; NaN is a position that was left out. */
  private record Written(double offset, @Nullable WideColor color) {}

  private record Key(double offset, WideColor color) {}

  ColorStops(ColorSpace space, String hueMethod) {
    this.space = space;
    this.hueMethod = hueMethod;
  }

  /** The stops of a list, with offsets as fractions of {@code length}, which may pass 0 and 1. */
  List<Stop> parse(List<List<Value>> items, double length) {
    List<Key> keys = withoutHints(positioned(read(items, length)));
    List<Stop> stops = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      Key from = keys.get(i);
      Key to = keys.get(Math.min(i + 1, keys.size() - 1));
      if (to.offset > from.offset) {
        append(stops, at(from, to, 0));
        approximate(from, to, 0, 1, MAX_HALVINGS, stops);
      } else if (i == 0 || (i == keys.size() - 1 && keys.get(i - 1).offset == from.offset)) {
        append(stops, new Stop(from.offset, from.color.toColor()));
      }
    }
    return stops;
  }

  /** The stretch from 0 to {@code end} of some stops, rescaled to run from 0 to 1. */
  static List<Stop> upTo(double end, List<Stop> stops, boolean repeating) {
    List<Stop> all = new ArrayList<>(repeating ? unrolled(stops, end) : stops);
    Stop last = all.get(all.size() - 1);
    all.add(0, new Stop(Math.min(0, all.get(0).offset()), all.get(0).color()));
    all.add(new Stop(Math.max(end, last.offset()), last.color()));
    List<Stop> window = new ArrayList<>();
    for (int i = 0; i + 1 < all.size(); i++) {
      Stop from = all.get(i);
      Stop to = all.get(i + 1);
      if (to.offset() > 0 && from.offset() < end) {
        append(window, from.offset() < 0 ? from.towards(to, 0) : from);
        append(window, to.offset() > end ? from.towards(to, end) : to);
      }
    }
    if (!repeating && last.offset() == end) {
      append(window, last);
    }
    return rescaled(window, 0, end);
  }

  /** Stops whose offsets {@code start} and {@code end} have become 0 and 1. */
  static List<Stop> rescaled(List<Stop> stops, double start, double end) {
    return stops.stream()
        .map(stop -> new Stop((stop.offset() - start) / (end - start), stop.color()))
        .toList();
  }

  private static List<Stop> unrolled(List<Stop> stops, double end) {
    double first = stops.get(0).offset();
    double period = stops.get(stops.size() - 1).offset() - first;
    double start = first - period * Math.ceil(first / period);
    List<Stop> all = new ArrayList<>();
    for (int round = 0; round < MAX_REPEATS && start + round * period < end; round++) {
      for (Stop stop : stops) {
        all.add(new Stop(start + round * period + (stop.offset() - first), stop.color()));
      }
    }
    return all;
  }

  private static List<Written> read(List<List<Value>> items, double length) {
    List<Written> written = new ArrayList<>();
    for (List<Value> item : items) {
      WideColor color = Colors.parseWide(item.get(0));
      List<Value> positions = item.stream().filter(Lengths::isLength).toList();
      if (positions.isEmpty() && color != null) {
        written.add(new Written(Double.NaN, color));
      }
      for (Value position : positions) {
        double place =
            position instanceof Value.Quantity quantity && !quantity.unit().equals("%")
                ? position.degrees()
                : Lengths.resolve(position, length);
        written.add(new Written(place / length, color));
      }
    }
    return written;
  }

  // CSS Images 3, "Color Stop Fixup".
  private static List<Written> positioned(List<Written> written) {
    List<Written> placed = new ArrayList<>();
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < written.size(); i++) {
      double offset = written.get(i).offset;
      if (Double.isNaN(offset) && (i == 0 || i == written.size() - 1)) {
        offset = i == 0 ? 0 : 1;
      }
      if (!Double.isNaN(offset)) {
        double previous = highest;
        highest = Math.max(highest, offset);
        int steps = i - placed.size() + 1;
        for (int step = 1; step < steps; step++) {
          double between = previous + (highest - previous) * step / steps;
          placed.add(new Written(between, written.get(placed.size()).color));
        }
        placed.add(new Written(highest, written.get(i).color));
      }
    }
    return placed;
  }

  private List<Key> withoutHints(List<Written> written) {
    List<Key> keys = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      Written stop = written.get(i);
      Written next = written.get(Math.min(i + 1, written.size() - 1));
      if (stop.color != null) {
        keys.add(new Key(stop.offset, stop.color));
      } else if (!keys.isEmpty() && next.color != null) {
        keys.addAll(
            eased(keys.get(keys.size() - 1), stop.offset, new Key(next.offset, next.color)));
      }
    }
    return keys;
  }

  // Chromium samples a hint's curve at nine places: thirds on its short side, thirteenths near it.
  private List<Key> eased(Key from, double hint, Key to) {
    double before = hint - from.offset;
    double after = to.offset - hint;
    if (before <= 0 || after <= 0) {
      return List.of(new Key(hint, before <= 0 ? to.color : from.color));
    }
    double exponent = Math.log(0.5) / Math.log(before / (before + after));
    double shortSide = before > after ? after : -before;
    double longSide = before > after ? -before : after;
    return DoubleStream.concat(
            IntStream.rangeClosed(1, 2).mapToDouble(i -> hint + shortSide * i / 3),
            IntStream.range(0, 7).mapToDouble(i -> hint + longSide * i / 13))
        .sorted()
        .mapToObj(
            offset -> {
              double share = Math.pow((offset - from.offset) / (before + after), exponent);
              return new Key(offset, from.color.mix(to.color, share, space, hueMethod));
            })
        .toList();
  }

  private void approximate(
      Key from, Key to, double low, double high, int halvings, List<Stop> out) {
    Stop start = at(from, to, low);
    Stop end = at(from, to, high);
    boolean straight =
        IntStream.rangeClosed(1, 3)
            .mapToObj(quarter -> at(from, to, low + (high - low) * quarter / 4))
            .allMatch(exact -> start.towards(end, exact.offset()).distance(exact) <= TOLERANCE);
    if (straight || halvings == 0) {
      append(out, end);
    } else {
      approximate(from, to, low, (low + high) / 2, halvings - 1, out);
      approximate(from, to, (low + high) / 2, high, halvings - 1, out);
    }
  }

  private Stop at(Key from, Key to, double share) {
    return new Stop(
        from.offset * (1 - share) + to.offset * share,
        from.color.mix(to.color, share, space, hueMethod).toColor());
  }

  private static void append(List<Stop> stops, Stop stop) {
    Stop last = stops.isEmpty() ? null : stops.get(stops.size() - 1);
    if (last == null
        || Math.abs(last.offset() - stop.offset()) > 1e-9
        || last.color().toRgb() != stop.color().toRgb()
        || Math.abs(last.color().alpha() - stop.color().alpha()) > 1e-9) {
      stops.add(stop);
    }
  }
}
