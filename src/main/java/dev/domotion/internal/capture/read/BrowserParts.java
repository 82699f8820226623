package dev.domotion.internal.capture.read;

import dev.domotion.internal.capture.dom.BrowserIcon;
import dev.domotion.internal.capture.dom.ControlState;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import java.util.Objects;

/** Adds to the browser's own boxes what a script cannot see of them. */
final class BrowserParts {
  private static final int LARGEST_ICON = 999;

  private BrowserParts() {}

  static void complete(DomNode part, List<String> states, DomNode host, double scale) {
    ControlState state = host.detail(ControlState.class);
    if (state != null && part.style().has("appearance")) {
      boolean disabled = part.is("input") ? states.contains("disabled") : state.disabled();
      part.attach(
          new ControlState(
              false,
              state.dark(),
              disabled,
              states.contains("hover"),
              states.contains("active"),
              false,
              false,
              0,
              List.of()));
    }
    Rect box = Objects.requireNonNull(part.bounds());
    switch (part.attributes().getOrDefault("id", "")) {
      case "alttext-image" ->
          part.attributes().put("src", icon(BrowserIcon.BROKEN_IMAGE, box, scale, false));
      case "search-clear" -> {
        if (part.style().has("appearance")) {
          String icon = icon(BrowserIcon.CANCEL_BUTTON, box, scale, state != null && state.dark());
          part.setStyle(part.style().with("content", "url(\"" + icon + "\")"));
          Rect snapped = box.snap();
          part.setBounds(new Rect(snapped.x(), snapped.y(), snapped.height(), snapped.height()));
        }
      }
      default -> {}
    }
  }

  private static String icon(String name, Rect box, double scale, boolean dark) {
    long side = (long) box.snap().height();
    return new BrowserIcon(name, (int) Math.max(1, Math.min(side, LARGEST_ICON)), scale, dark)
        .address();
  }
}
