package dev.domotion.internal.support.json;

import dev.domotion.error.DomotionException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value of a JSON file. Asking it for what it is not throws a {@link JsonException}. */
public final class JsonValue {
  record Members(Map<String, JsonValue> byName) {}

  record Items(List<JsonValue> list) {}

  private final Place place;
  private final @Nullable Object content;

  JsonValue(Place place, @Nullable Object content) {
    this.place = place;
    this.content = content;
  }

  /** An error about this value. */
  public JsonException error(String problem) {
    return place.error(problem, null);
  }

  /** This text, or this number as text, put through a parser. Its complaint gets this place. */
  public <T> T parsed(Function<String, T> parser) {
    String text = textOrNumber();
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException | DomotionException e) {
      throw place.error(String.valueOf(e.getMessage()), e);
    }
  }

  /** Checks that this is an object with no members but these, and returns it. */
  public JsonValue allowing(String... names) {
    List<String> known = List.of(names);
    members()
        .forEach(
            (name, value) -> {
              if (!known.contains(name)) {
                throw value.error("unknown property. " + Spelling.advice(name, known));
              }
            });
    return this;
  }

  /** A member of this object; a null counts as absent. */
  public Optional<JsonValue> optional(String name) {
    return Optional.ofNullable(members().get(name)).filter(value -> value.content != null);
  }

  /** A member that must be there; {@code example} is a value that would do. */
  public JsonValue required(String name, String example) {
    String problem = "\"%s\" is missing. Add it, as in \"%1$s\": %s.".formatted(name, example);
    return optional(name)
        .orElseThrow(
            () ->
                new Place(place.file(), place.line(), place.path() + "." + name)
                    .error(problem, null));
  }

  /** The items of the array in a member, each converted; none if the member is absent. */
  public <T> List<T> each(String name, Function<JsonValue, T> convert) {
    return optional(name).map(JsonValue::items).orElse(List.of()).stream().map(convert).toList();
  }

  public List<JsonValue> items() {
    if (content instanceof Items items) {
      return items.list();
    }
    throw mismatch("a list", "Put it in square brackets.");
  }

  public String text() {
    if (content instanceof String text) {
      return text;
    }
    throw mismatch("a text", "Write it in double quotes.");
  }

  /** A text, or a number as text: CSS values such as an opacity are written both ways. */
  public String textOrNumber() {
    return content instanceof Double ? shown() : text();
  }

  /** What this text stands for among some choices. */
  public <T> T choice(Map<String, T> choices) {
    T chosen = choices.get(text());
    if (chosen == null) {
      throw error(
          shown() + " is not known. " + Spelling.advice(text(), new TreeSet<>(choices.keySet())));
    }
    return chosen;
  }

  /** The constant that this text names, in the way that "push-left" names {@code PUSH_LEFT}. */
  @SafeVarargs
  public final <E extends Enum<E>> E constant(E... constants) {
    Map<String, E> byName = new LinkedHashMap<>();
    for (E constant : constants) {
      byName.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
    }
    return choice(byName);
  }

  public boolean flag() {
    if (content instanceof Boolean flag) {
      return flag;
    }
    throw mismatch("true or false", "Write it without quotes.");
  }

  /** A number from {@code least} to {@code most}. */
  public double number(long least, long most) {
    if (!(content instanceof Double number)) {
      throw mismatch("a number", "Write it without quotes or a unit.");
    }
    if (number < least || number > most) {
      throw error(shown() + " is out of range. Use a number from " + least + " to " + most + ".");
    }
    return number;
  }

  /** A whole number from {@code least} to {@code most}. */
  public int whole(int least, int most) {
    double number = number(least, most);
    if (number != Math.rint(number)) {
      throw mismatch("a whole number", "Round it.");
    }
    return (int) number;
  }

  private Map<String, JsonValue> members() {
    if (content instanceof Members members) {
      return members.byName();
    }
    throw mismatch("an object", "Write it as { \"name\": value }.");
  }

  private JsonException mismatch(String expected, String fix) {
    return error("expected " + expected + " but found " + shown() + ". " + fix);
  }

  private String shown() {
    if (content instanceof Members) {
      return "an object";
    }
    if (content instanceof Items) {
      return "a list";
    }
    if (content instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return content instanceof String ? "\"" + content + "\"" : String.valueOf(content);
  }
}
