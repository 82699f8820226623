package dev.domotion.internal.animate.timeline;

import dev.domotion.error.DomotionException;
import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.draw.Shot;
import dev.domotion.internal.support.io.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Matches CSS selectors against a captured tree, whose page may be long gone. */
public final class Selectors {
  private static final String MATCH = Texts.resource(Selectors.class, "match.js");

  private Selectors() {}

  /**
   * The elements of the top document that match and have a box, in tree order. The browser's own
   * boxes inside a control match nothing.
   */
  public static List<DomNode> match(Shot shot, String selector) {
    DomNode root = shot.read().content().root();
    List<DomNode> elements = new ArrayList<>();
    List<Object> outline = new ArrayList<>();
    Map<DomNode, Integer> indices = new HashMap<>(Map.of(root, -1));
    for (DomNode node : root.subtree()) {
      Integer parent = indices.get(node.parent());
      if (parent != null && node.isElement() && !node.name().startsWith("::")) {
        indices.put(node, elements.size());
        elements.add(node);
        outline.add(List.of(parent, node.name(), node.attributes()));
      }
    }
    Object found =
        shot.host()
            .withScratch(
                shot.capture().scale(),
                scratch -> scratch.page().evaluate(MATCH, List.of(outline, selector)));
    if (!(found instanceof List<?> matches)) {
      throw new DomotionException("\"" + selector + "\" is not a CSS selector. Check its syntax.");
    }
    return matches.stream()
        .map(index -> elements.get((Integer) index))
        .filter(node -> node.bounds() != null && node.backendId() != 0)
        .toList();
  }
}
