package dev.domotion.internal.animate.scroll;

import dev.domotion.internal.animate.scroll.ScrollPattern.At;
import dev.domotion.internal.animate.scroll.ScrollPattern.Distance;
import dev.domotion.internal.animate.scroll.ScrollPattern.Edge;
import dev.domotion.internal.animate.scroll.ScrollPattern.Pause;
import dev.domotion.internal.animate.scroll.ScrollPattern.Place;
import dev.domotion.internal.animate.scroll.ScrollPattern.Scroll;
import dev.domotion.internal.animate.scroll.ScrollPattern.Step;
import dev.domotion.internal.animate.scroll.ScrollPattern.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses the language of {@code --scroll}.
 *
 * <pre>
 * pattern = step {"," step} ["until" (place | count "times")]
 * step    = ["pause:"] duration | [direction ":"] (distance | place) ["/" duration]
 * place   = "top" | "bottom" | "left" | "right" | "selector(" quoted ")"
 * </pre>
 */
final class PatternParser {
  private static final String NUMBER = "(?:\\d{1,9}(?:\\.\\d+)?|\\.\\d+)";
  private static final String DURATION = "(" + NUMBER + ")\\s*(ms|s)\\b";
  private static final int MOST_TIMES = 1000;

  private final String text;
  private int at;

  PatternParser(String text) {
    this.text = text;
  }

  ScrollPattern pattern() {
    List<Step> steps = new ArrayList<>();
    do {
      steps.add(step());
    } while (take(",") != null);
    boolean repeats = take("until\\b") != null;
    ScrollPattern pattern = repeats ? repeated(steps) : new ScrollPattern(steps, 1, null);
    if (take("\\z") == null) {
      throw expected(repeats ? "the end" : "a comma, 'until' or the end");
    }
    return pattern;
  }

  private ScrollPattern repeated(List<Step> steps) {
    MatchResult count = take("(\\d{1,9})\\s*times?\\b");
    if (count != null) {
      int times = Integer.parseInt(count.group(1));
      if (times < 1 || times > MOST_TIMES) {
        throw problem("it can repeat from 1 to " + MOST_TIMES + " times");
      }
      return new ScrollPattern(steps, times, null);
    }
    Axis axis =
        steps.stream()
            .filter(Scroll.class::isInstance)
            .map(step -> ((Scroll) step).target().axis())
            .findFirst()
            .orElseThrow(() -> problem("pauses alone never reach a place"));
    Place place = place(axis);
    if (place == null) {
      throw expected("top, bottom, selector(\"...\") or 'N times'");
    }
    return new ScrollPattern(steps, 1, place);
  }

  private Step step() {
    MatchResult pause = take("(?:pause\\s*:\\s*)?" + DURATION);
    if (pause != null) {
      return new Pause(millis(pause));
    }
    MatchResult direction = take("(down|up|left|right)\\s*:");
    Target target = target(direction == null ? "" : direction.group(1));
    if (take("/") == null) {
      return new Scroll(target, null);
    }
    MatchResult duration = take(DURATION);
    if (duration == null) {
      throw expected("a duration such as 2s or 500ms");
    }
    return new Scroll(target, millis(duration));
  }

  private Target target(String direction) {
    Axis axis = direction.equals("left") || direction.equals("right") ? Axis.X : Axis.Y;
    MatchResult distance = take("(-?" + NUMBER + ")\\s*(px\\b|%)");
    if (distance != null) {
      int sign = direction.equals("up") || direction.equals("left") ? -1 : 1;
      double amount = sign * Double.parseDouble(distance.group(1));
      return new Distance(axis, amount, distance.group(2).equals("%"));
    }
    Place place = place(axis);
    if (place == null) {
      throw expected(
          "a distance (720px, 50%), a place (top, bottom, selector(\"...\")) or a pause (2s)");
    }
    if (!direction.isEmpty() && place.axis() != axis) {
      throw problem("scrolling " + direction + " never reaches that edge");
    }
    return place;
  }

  private @Nullable Place place(Axis axis) {
    MatchResult edge = take("(top|bottom|left|right)\\b");
    if (edge != null) {
      String name = edge.group(1);
      boolean vertical = name.equals("top") || name.equals("bottom");
      return new Edge(vertical ? Axis.Y : Axis.X, name.equals("bottom") || name.equals("right"));
    }
    // A selector may hold quotes and brackets itself, so it ends only where a step can end.
    MatchResult selector =
        take("selector\\(\\s*([\"']?)(.+?)\\1\\s*\\)(?=\\s*(?:[,/]|until\\b|\\z))");
    return selector == null ? null : new At(axis, selector.group(2).replace("\\\"", "\""));
  }

  private static double millis(MatchResult duration) {
    return Double.parseDouble(duration.group(1)) * (duration.group(2).equals("s") ? 1000 : 1);
  }

  private @Nullable MatchResult take(String regex) {
    Matcher match =
        Pattern.compile("\\s*(?:" + regex + ")").matcher(text).region(at, text.length());
    if (!match.lookingAt()) {
      return null;
    }
    at = match.end();
    return match.toMatchResult();
  }

  private IllegalArgumentException expected(String what) {
    String rest = text.substring(at).strip();
    return problem("expected " + what + (rest.isEmpty() ? " at the end" : " at '" + rest + "'"));
  }

  private IllegalArgumentException problem(String what) {
    return new IllegalArgumentException(
        "In the pattern '"
            + text
            + "', "
            + what
            + ". Examples: 'down:bottom/8s', '720px,2s until bottom'.");
  }
}
