package dev.domotion.internal.animate.timeline;

import dev.domotion.internal.support.geom.Insets;
import dev.domotion.internal.support.geom.Point;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import dev.domotion.internal.support.svg.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One CSS property of one element through the loop. It holds its value, jumps or glides. Changes
 * are added in order of time, which is in milliseconds from the start of the loop.
 */
public final class Track {
  /**
   * What shows and hides. For opacity a browser would keep a layer of pixels, which softens text.
   */
  public static final String VISIBILITY = "visibility";

  public static final String SHOWN = "inherit";
  public static final String HIDDEN = "hidden";

  /** Keyframe offsets are millionths of the loop: a tenth of a millisecond in a long one. */
  private static final long STEPS = 1_000_000;

  /** A value that glides to the next one if it has an easing, and else holds. */
  private record Key(double time, String value, @Nullable String easing) {}

  private final String property;
  private final List<Key> keys = new ArrayList<>();

  public Track(String property, String initial) {
    this.property = property;
    keys.add(new Key(0, initial, null));
  }

  /** The CSS transform that shifts by an offset. */
  public static String shift(Point by) {
    return "translate(" + px(by.x()) + "," + px(by.y()) + ")";
  }

  /** The CSS clip path through some points of the user space. */
  public static String polygon(List<Point> points) {
    return points.stream()
        .map(point -> px(point.x()) + " " + px(point.y()))
        .collect(Collectors.joining(",", "polygon(", ") view-box"));
  }

  /**
   * The CSS clip path of a rounded box of the user space. Radii that overlap shrink as a box's do.
   */
  public static String inset(RoundRect shape) {
    // Chromium rounds the far edges up, which would turn a trace of error into a whole pixel.
    Rect box = shape.rect().inset(new Insets(0, 0.01, 0.01, 0));
    String across =
        shape.radii().stream().map(radius -> px(radius.x())).collect(Collectors.joining(" "));
    String down =
        shape.radii().stream().map(radius -> px(radius.y())).collect(Collectors.joining(" "));
    return "inset(%s calc(100%% - %spx) calc(100%% - %spx) %s round %s) view-box"
        .formatted(
            px(box.y()),
            Numbers.format(box.right(), 2),
            Numbers.format(box.bottom(), 2),
            px(box.x()),
            across.equals(down) ? across : across + "/" + down);
  }

  /** A CSS length. */
  static String px(double length) {
    String number = Numbers.format(length, 2);
    return number.equals("0") ? number : number + "px";
  }

  /** Takes a value at once. */
  public Track jump(double time, String value) {
    if (!value.equals(last().value())) {
      keys.add(new Key(Math.max(time, last().time()), value, null));
    }
    return this;
  }

  /** Moves from the present value to another between two times. */
  public Track glide(double start, double end, String value, String easing) {
    if (end <= start || value.equals(last().value())) {
      return jump(end, value);
    }
    keys.add(new Key(Math.max(start, last().time()), last().value(), easing));
    keys.add(new Key(Math.max(end, last().time()), value, null));
    return this;
  }

  /** Whether the value ever changes. */
  public boolean moves() {
    return keys.size() > 1;
  }

  /** The body of a {@code @keyframes} rule, for an animation whose own easing is linear. */
  String keyframes(double loop) {
    NavigableMap<Long, Key> byOffset = new TreeMap<>();
    Key previous = null;
    for (Key key : keys) {
      long offset = Math.min(STEPS, (long) (key.time() / loop * STEPS + 1e-6));
      if (previous != null
          && offset > 0
          && !previous.value().equals(key.value())
          && (previous.easing() == null || byOffset.containsKey(offset))) {
        // A jump is a glide of one step, since CSS merges keyframes of one offset.
        byOffset.putIfAbsent(offset - 1, previous);
      }
      byOffset.put(offset, key);
      previous = key;
    }
    byOffset.putIfAbsent(STEPS, last());

    Map<String, StringJoiner> selectors = new LinkedHashMap<>();
    byOffset.forEach(
        (offset, key) ->
            selectors
                .computeIfAbsent(declarations(key), text -> new StringJoiner(","))
                .add(Numbers.format(offset * 100.0 / STEPS, 4) + "%"));
    return selectors.entrySet().stream()
        .map(rule -> rule.getValue() + "{" + rule.getKey() + "}")
        .collect(Collectors.joining());
  }

  private String declarations(Key key) {
    boolean linear = key.easing() == null || key.easing().equals("linear");
    return property
        + ":"
        + key.value()
        + (linear ? "" : ";animation-timing-function:" + key.easing());
  }

  private Key last() {
    return keys.get(keys.size() - 1);
  }
}
