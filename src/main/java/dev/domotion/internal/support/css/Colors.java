package dev.domotion.internal.support.css;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses computed colours. Chromium has by then resolved names, {@code color-mix()}, {@code
 * light-dark()} and relative colours to one of the functions read here.
 */
public final class Colors {
  private Colors() {}

  /** The colour that a component denotes, or null when it is no colour. */
  public static @Nullable Color parse(Value value) {
    WideColor color = parseWide(value);
    return color == null ? null : color.toColor();
  }

  /** The same before it is brought to sRGB. */
  public static @Nullable WideColor parseWide(Value value) {
    if (!(value instanceof Value.Call call)) {
      return null;
    }
    List<Value> parts = new ArrayList<>();
    call.arguments().forEach(parts::addAll);
    parts.removeIf(part -> part.is("/"));
    if (parts.size() < 3) {
      return null;
    }
    return switch (call.name()) {
      case "rgb", "rgba" -> read(ColorSpace.SRGB, parts, new Vector(255, 255, 255));
      case "hsl", "hsla" -> read(ColorSpace.HSL, parts, new Vector(1, 100, 100));
      case "hwb" -> read(ColorSpace.HWB, parts, new Vector(1, 100, 100));
      case "lab", "lch", "oklab", "oklch" -> read(call.name(), parts);
      case "color" ->
          parts.size() > 3 && parts.get(0) instanceof Value.Word space
              ? read(space.text(), parts.subList(1, parts.size()))
              : null;
      default -> null;
    };
  }

  /** Whether a colour has the old sRGB syntax, which makes a gradient mix in sRGB too. */
  public static boolean isLegacy(Value color) {
    return color instanceof Value.Call call && call.name().matches("rgba?|hsla?|hwb");
  }

  private static @Nullable WideColor read(String spaceName, List<Value> parts) {
    ColorSpace space = ColorSpace.named(spaceName);
    return space == null ? null : read(space, parts, new Vector(1, 1, 1));
  }

  private static WideColor read(ColorSpace space, List<Value> parts, Vector ranges) {
    return new WideColor(
        space,
        Vector.indexed(i -> number(parts.get(i)) / ranges.get(i)),
        parts.size() > 3 ? number(parts.get(3)) : 1);
  }

  private static double number(Value value) {
    return value.is("none") ? Double.NaN : value.number();
  }
}
