package dev.domotion.internal.support.css;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Resolves lengths, percentages and the math functions that mix them. */
public final class Lengths {
  private Lengths() {}

  /** Whether a component is a length, a percentage or a calculation of them. */
  public static boolean isLength(Value value) {
    return value instanceof Value.Quantity
        || (value instanceof Value.Call call
            && Set.of("calc", "min", "max", "clamp").contains(call.name()));
  }

  /** A length in pixels, where 100% is {@code whole}. A keyword is zero. */
  public static double resolve(Value value, double whole) {
    if (value instanceof Value.Quantity quantity) {
      return quantity.unit().equals("%") ? quantity.number() * whole / 100 : quantity.number();
    }
    if (!(value instanceof Value.Call call) || call.arguments().isEmpty()) {
      return 0;
    }
    double[] terms = call.arguments().stream().mapToDouble(item -> sum(item, whole)).toArray();
    return switch (call.name()) {
      case "min" -> Arrays.stream(terms).min().orElseThrow();
      case "max" -> Arrays.stream(terms).max().orElseThrow();
      case "clamp" -> terms.length == 3 ? Math.max(terms[0], Math.min(terms[1], terms[2])) : 0;
      default -> terms[0];
    };
  }

  private static double sum(List<Value> expression, double whole) {
    double total = 0;
    double term = resolve(expression.get(0), whole);
    for (int i = 1; i + 1 < expression.size(); i += 2) {
      Value operator = expression.get(i);
      double operand = resolve(expression.get(i + 1), whole);
      if (operator.is("*")) {
        term *= operand;
      } else if (operator.is("/")) {
        term /= operand;
      } else {
        total += term;
        term = operator.is("-") ? -operand : operand;
      }
    }
    return total + term;
  }
}
