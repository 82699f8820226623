package dev.domotion.internal.draw.style.image;

import dev.domotion.internal.capture.dom.Style;
import dev.domotion.internal.support.css.Value;
import java.util.ArrayList;
import java.util.List;

/** One of the comma-separated layers of a background or a mask. */
public record Layer(Style style, String prefix, int index, boolean isLowest, Value image) {
  /** The layers of {@code background} or {@code mask}, from the lowest up. There is always one. */
  public static List<Layer> all(Style style, String prefix) {
    if (!style.has(prefix + "-image")) {
      return List.of(new Layer(style, prefix, 0, true, new Value.Word("none")));
    }
    List<List<Value>> images = style.items(prefix + "-image");
    List<Layer> layers = new ArrayList<>();
    for (int index = images.size() - 1; index >= 0; index--) {
      layers.add(new Layer(style, prefix, index, layers.isEmpty(), images.get(index).get(0)));
    }
    return layers;
  }

  /** This layer's value of a longhand such as {@code size}. A list that is too short repeats. */
  List<Value> get(String longhand) {
    List<List<Value>> items = style.items(prefix + "-" + longhand);
    return items.isEmpty() ? List.of() : items.get(index % items.size());
  }

  public String keyword(String longhand) {
    List<Value> value = get(longhand);
    return !value.isEmpty() && value.get(0) instanceof Value.Word word ? word.text() : "";
  }

  /** How the layer repeats across, or down. */
  String repeat(boolean across) {
    List<Value> value = get("repeat");
    Value own = value.isEmpty() ? null : value.get(across ? 0 : value.size() - 1);
    String keyword = own instanceof Value.Word word ? word.text() : "repeat";
    return switch (keyword) {
      case "repeat-x" -> across ? "repeat" : "no-repeat";
      case "repeat-y" -> across ? "no-repeat" : "repeat";
      default -> keyword;
    };
  }
}
