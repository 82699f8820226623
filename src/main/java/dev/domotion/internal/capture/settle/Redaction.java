package dev.domotion.internal.capture.settle;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Quads;
import dev.domotion.internal.capture.dom.Stacking;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Takes what masked and hidden elements hold out of the tree, so that no later stage can show it.
 */
final class Redaction {
  private static final String MARK = "data-domotion";
  private static final Set<String> NAMING = Set.of("id", "class", "type", MARK);
  private static final List<Class<?>> PLACING = List.of(Stacking.class, Quads.class);

  private Redaction() {}

  static void apply(DomNode root) {
    for (DomNode node : root.subtree()) {
      if (node.attribute(MARK) != null) {
        List<?> placing = PLACING.stream().map(node::detail).filter(Objects::nonNull).toList();
        node.empty();
        placing.forEach(node::attach);
        node.attributes().keySet().retainAll(NAMING);
        if (node.bounds() != null) {
          node.setStyle(
              node.style()
                  .with("content", "normal")
                  .with("list-style-image", "none")
                  // What is left of a control is a box with the mask as its background.
                  .with("appearance", "none")
                  .with("box-shadow", "none"));
        }
      } else {
        node.attributes().keySet().removeIf(name -> name.startsWith(MARK + "-"));
      }
    }
  }
}
