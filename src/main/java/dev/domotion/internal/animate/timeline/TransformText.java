package dev.domotion.internal.animate.timeline;

import dev.domotion.internal.support.geom.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A CSS {@code transform} that a user wrote. */
public final class TransformText {
  private static final Pattern CALL = Pattern.compile("\\G\\s*(\\w+)\\(([^()]*)\\)\\s*");
  private static final Pattern FACTOR = Pattern.compile(CssText.NUMBER + "%?");
  private static final Pattern ANGLE =
      Pattern.compile("0|" + CssText.NUMBER + "(?:deg|g?rad|turn)");

  private record Call(String name, List<String> arguments) {}

  private final List<Call> calls;

  private TransformText(List<Call> calls) {
    this.calls = calls;
  }

  /** Parses {@code none} or a list of two-dimensional transform functions. */
  public static TransformText parse(String text) {
    List<Call> calls = new ArrayList<>();
    Matcher match = CALL.matcher(text);
    int end = 0;
    while (match.find()) {
      calls.add(new Call(match.group(1), List.of(match.group(2).strip().split("\\s*,\\s*", -1))));
      end = match.end();
    }
    boolean whole = calls.isEmpty() ? text.strip().equals("none") : end == text.length();
    if (!whole || !calls.stream().allMatch(TransformText::isValid)) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" is not a transform. Write it as scaleX(0.5), rotate(15deg) or"
              + " translate(10px, -50%).");
    }
    return new TransformText(calls);
  }

  /** The CSS for an element with this box. In SVG a percentage would refer to the whole picture. */
  public String resolve(Rect box, double fontSize) {
    return calls.isEmpty()
        ? "none"
        : calls.stream().map(call -> resolve(call, box, fontSize)).collect(Collectors.joining(" "));
  }

  private static String resolve(Call call, Rect box, double fontSize) {
    List<String> arguments = new ArrayList<>(call.arguments());
    for (int i = 0; call.name().startsWith("translate") && i < arguments.size(); i++) {
      double whole = i == 1 || call.name().equals("translateY") ? box.height() : box.width();
      arguments.set(i, Track.px(Length.parse(arguments.get(i)).pixels(whole, fontSize)));
    }
    return call.name() + "(" + String.join(",", arguments) + ")";
  }

  private static boolean isValid(Call call) {
    int count = call.arguments().size();
    return switch (call.name()) {
      case "translate" -> count <= 2 && areLengths(call);
      case "translateX", "translateY" -> count == 1 && areLengths(call);
      case "translate3d" -> count == 3 && areLengths(call);
      case "scale" -> count <= 2 && all(call, FACTOR);
      case "scaleX", "scaleY" -> count == 1 && all(call, FACTOR);
      case "matrix" -> count == 6 && all(call, FACTOR);
      case "skew" -> count <= 2 && all(call, ANGLE);
      case "rotate", "rotateX", "rotateY", "rotateZ", "skewX", "skewY" ->
          count == 1 && all(call, ANGLE);
      default -> false;
    };
  }

  private static boolean areLengths(Call call) {
    return all(call, Length.SYNTAX);
  }

  private static boolean all(Call call, Pattern grammar) {
    return call.arguments().stream().allMatch(grammar.asMatchPredicate());
  }
}
