package dev.domotion.internal.draw.style.effect;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.scene.Effect;
import dev.domotion.internal.draw.scene.Filter;
import dev.domotion.internal.draw.scene.Group;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Shadow;
import dev.domotion.internal.draw.style.Shadows;
import dev.domotion.internal.draw.style.Surroundings;
import dev.domotion.internal.draw.style.box.BoxModel;
import dev.domotion.internal.support.css.Lengths;
import dev.domotion.internal.support.css.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the functions of {@code filter}. */
final class Filters {
  private Filters() {}

  /** The content after an element's filters; itself when there are none. */
  static Node apply(DomNode node, BoxModel box, Node content, Surroundings around) {
    if (!node.style().has("filter")) {
      return content;
    }
    Node paint = content;
    List<Filter> pending = new ArrayList<>();
    for (Value value : node.style().components("filter")) {
      Filter filter = parse(value);
      Node referred = Effects.referredTo(value, node, box, through(pending, paint), around);
      if (referred != null) {
        paint = referred;
        pending.clear();
      } else if (filter != null) {
        pending.add(filter);
      }
    }
    return through(pending, paint);
  }

  private static Node through(List<Filter> filters, Node content) {
    return filters.isEmpty()
        ? content
        : new Effect.Filtered(List.copyOf(filters), Group.around(content));
  }

  /** The filter that a function denotes, or null when it is unknown or changes nothing. */
  static @Nullable Filter parse(Value value) {
    if (!(value instanceof Value.Call call) || call.arguments().isEmpty()) {
      return null;
    }
    List<Value> argument = call.arguments().get(0);
    double amount = Lengths.resolve(argument.get(0), 1);
    double share = Math.min(1, amount);
    return switch (call.name()) {
      case "blur" -> amount > 0 ? new Filter.Blur(amount) : null;
      case "brightness" -> amount == 1 ? null : new Filter.Levels(amount, 0);
      case "contrast" -> amount == 1 ? null : new Filter.Levels(amount, (1 - amount) / 2);
      case "invert" -> amount == 0 ? null : new Filter.Levels(1 - 2 * share, share);
      case "grayscale" -> amount == 0 ? null : new Filter.Saturate(1 - share);
      case "saturate" -> amount == 1 ? null : new Filter.Saturate(amount);
      case "hue-rotate" -> amount == 0 ? null : new Filter.HueRotate(argument.get(0).degrees());
      case "sepia" -> amount == 0 ? null : new Filter.Sepia(share);
      case "opacity" -> share == 1 ? null : new Filter.Fade(share);
      case "drop-shadow" -> dropShadow(Shadows.of(argument));
      default -> null;
    };
  }

  // Unlike that of other shadows, the third length is the standard deviation itself.
  private static Filter dropShadow(Shadow shadow) {
    return new Filter.DropShadow(shadow.offset(), shadow.blur(), shadow.color());
  }
}
