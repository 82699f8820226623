package dev.domotion.internal.capture.read;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.Scroll;
import dev.domotion.internal.support.io.Texts;
import java.util.Set;

/** Reads the scroll state that {@code background-attachment: local} needs. */
final class ScrollReader {
  private static final String SCROLL = Texts.resource(ScrollReader.class, "scroll.js");

  private ScrollReader() {}

  static void read(Set<DomNode> inSight, Inspector inspector) {
    for (DomNode node : inSight) {
      boolean local =
          node.isElement() && node.style().get("background-attachment").contains("local");
      Inspector.Handle element = local ? inspector.objectOf(node.backendId()) : null;
      if (element != null) {
        node.attach(new Scroll(Snapshot.rect(inspector.call(SCROLL, element))));
      }
    }
  }
}
