package dev.domotion.internal.draw.style;

import dev.domotion.internal.capture.dom.DocumentFacts;
import dev.domotion.internal.capture.dom.DomNode;
import java.util.Optional;

/** What an element takes from the elements and the document around it, beyond inherited styles. */
public final class Ancestry {
  private Ancestry() {}

  /** How much CSS {@code zoom} enlarges an element. */
  public static double zoom(DomNode element) {
    double zoom = 1;
    for (DomNode node = element; node != null && node.isElement(); node = node.parent()) {
      if (node.bounds() != null
          && !node.is(DomNode.GENERATED_IMAGE)
          && !node.style().is("zoom", "1")) {
        double own = node.style().number("zoom");
        zoom *= own > 0 ? own : 1;
      }
    }
    return zoom;
  }

  /** The facts of the document that a node is in, if they were read. */
  public static Optional<DocumentFacts> document(DomNode node) {
    for (DomNode at = node; at != null; at = at.parent()) {
      DocumentFacts facts = at.detail(DocumentFacts.class);
      if (facts != null) {
        return Optional.of(facts);
      }
    }
    return Optional.empty();
  }
}
