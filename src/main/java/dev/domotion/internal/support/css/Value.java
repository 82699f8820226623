package dev.domotion.internal.support.css;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One component of a computed CSS value. {@link Values} makes them. */
public sealed interface Value {
  /** A keyword, or one of the separators {@code /}, {@code +}, {@code -} and {@code *}. */
  record Word(String text) implements Value {}

  /** A number with its unit: "px", "%", "deg", or "" for none. */
  record Quantity(double number, String unit) implements Value {}

  /** A quoted string, unescaped. */
  record Quoted(String text) implements Value {}

  /** A function with its comma-separated arguments; plain parentheses have the name "". */
  record Call(String name, List<List<Value>> arguments) implements Value {}

  /** Whether this is the given keyword. */
  default boolean is(String keyword) {
    return this instanceof Word word && word.text().equals(keyword);
  }

  /** The number of a quantity, whatever its unit; zero for anything else. */
  default double number() {
    return 0;
  }

  /** An angle in degrees; zero for anything else. */
  default double degrees() {
    return switch (this instanceof Quantity quantity ? quantity.unit() : "") {
      case "rad" -> Math.toDegrees(number());
      case "turn" -> number() * 360;
      case "grad" -> number() * 0.9;
      default -> number();
    };
  }

  /** The address in {@code url("...")}; null for anything else. */
  default @Nullable String url() {
    return this instanceof Call call
            && call.name().equals("url")
            && !call.arguments().isEmpty()
            && call.arguments().get(0).get(0) instanceof Quoted address
        ? address.text()
        : null;
  }
}
