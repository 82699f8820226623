package dev.domotion.internal.capture.dom;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DomNode#detail} of a scroll container that overflows, or shows a scrollbar or a resizer.
 *
 * @param colors the computed {@code scrollbar-color}
 * @param dark whether its used colour scheme is dark
 * @param parts the style values of each {@code ::-webkit-} part that the page styles, by its name
 */
public record ScrollState(
    Axis vertical, Axis horizontal, String colors, boolean dark, Map<String, List<String>> parts) {

  /**
   * One direction of scrolling.
   *
   * @param thickness that of its scrollbar; zero when it shows none
   * @param offset how far it has scrolled, which is negative where it starts at the far end
   */
  public record Axis(double thickness, double offset, double visible, double total) {}

  public boolean overflows() {
    return vertical.total() > vertical.visible() || horizontal.total() > horizontal.visible();
  }

  /** The style of a part, such as {@code scrollbar-thumb}, or null when the page gives it none. */
  public @Nullable Style part(String name) {
    List<String> values = parts.get(name);
    return values == null ? null : Style.of(values);
  }
}
