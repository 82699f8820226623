package dev.domotion.internal.capture.read;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ForcedColors;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads where forced colours apply. Other pages are spared the cost of the property. */
final class ForcedColorsReader {
  private ForcedColorsReader() {}

  /** Attaches {@link ForcedColors} in a tree that is still the snapshot's. */
  static void read(DomNode document, Set<DomNode> inSight, boolean dark, Inspector inspector) {
    document.attach(new ForcedColors(dark, true));
    Set<DomNode> elements =
        inSight.stream()
            .filter(node -> node.isElement() && node.backendId() != 0)
            .collect(Collectors.toSet());
    StyleReader.values(List.of("forced-color-adjust"), document, elements, inspector)
        .forEach((node, values) -> node.attach(new ForcedColors(dark, values.contains("auto"))));
  }
}
