package dev.domotion.internal.capture.read;

import dev.domotion.internal.capture.dom.ClosedShadow;
import dev.domotion.internal.capture.dom.DomNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The way from a document to some of its elements, for follow-steps.js.
 *
 * @param elements parents before their children
 * @param steps one for each element
 */
record ElementSteps(List<DomNode> elements, List<List<?>> steps) {

  /** For a tree that is still the snapshot's. {@code wanted} must hold for the ancestors too. */
  static ElementSteps to(DomNode document, Predicate<DomNode> wanted) {
    ElementSteps way = new ElementSteps(new ArrayList<>(), new ArrayList<>());
    way.addChildren(document, -1, wanted);
    for (int i = 0; i < way.elements.size(); i++) {
      way.addChildren(way.elements.get(i), i, wanted);
    }
    return way;
  }

  private void addChildren(DomNode parent, int parentAt, Predicate<DomNode> wanted) {
    Map<String, Integer> seen = new HashMap<>();
    for (DomNode child : parent.children()) {
      if (child.isElement() && !child.name().startsWith("::")) {
        String name = child.name().toLowerCase(Locale.ROOT);
        int nth = seen.merge(name, 1, Integer::sum) - 1;
        if (wanted.test(child)) {
          elements.add(child);
          steps.add(List.of(parentAt, name, nth, child.detail(ClosedShadow.class) != null));
        }
      }
    }
  }
}
