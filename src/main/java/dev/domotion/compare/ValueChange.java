package dev.domotion.compare;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One difference that {@link StructuralDiff} found.
 *
 * @param kind what happened to the value
 * @param path the map keys, component names and {@link Integer} indices that lead to it
 * @param before the earlier value; null if it was created
 * @param after the later value; null if it was removed
 */
public record ValueChange(
    Kind kind, List<@Nullable Object> path, @Nullable Object before, @Nullable Object after) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

  /** What happened to a value. */
  public enum Kind {
    /** Only the later structure has it. */
    CREATED,
    /** Only the earlier structure has it. */
    REMOVED,
    /** Both have one, and they differ. */
    CHANGED
  }

  /** One line, such as {@code changed $.plans[1].price: 40 → 48}. It opens no container. */
  @Override
  public String toString() {
    String place = path.stream().map(ValueChange::step).collect(Collectors.joining("", "$", ": "));
    return switch (kind) {
      case CREATED -> "created " + place + shown(after);
      case REMOVED -> "removed " + place + shown(before);
      case CHANGED -> "changed " + place + shown(before) + " → " + shown(after);
    };
  }

  private static String step(@Nullable Object key) {
    return key instanceof String name && WORD.matcher(name).matches()
        ? "." + name
        : "[" + shown(key) + "]";
  }

  private static String shown(@Nullable Object value) {
    if (value instanceof String text) {
      return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
    return ContainerParts.of(value)
        .map(ContainerParts::outline)
        .orElseGet(() -> String.valueOf(value));
  }
}
