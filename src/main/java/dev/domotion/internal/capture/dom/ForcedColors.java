package dev.domotion.internal.capture.dom;

import dev.domotion.internal.support.css.Color;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DomNode#detail} of a document that is shown in forced colours, and of its elements in
 * sight.
 *
 * @param dark whether the palette is the one with a black canvas
 * @param adjusts whether {@code forced-color-adjust} lets the palette apply to the node
 */
public record ForcedColors(boolean dark, boolean adjusts) {
  /** The palette that applies to a node; null when it keeps the page's colours. */
  public static @Nullable ForcedColors of(DomNode node) {
    for (DomNode at = node; at != null; at = at.parent()) {
      ForcedColors forced = at.detail(ForcedColors.class);
      if (forced != null || at.is(DomNode.DOCUMENT)) {
        return forced != null && forced.adjusts ? forced : null;
      }
    }
    return null;
  }

  /** The palette of a node's document, which the browser's own drawings heed everywhere. */
  public static @Nullable ForcedColors around(DomNode node) {
    DomNode document = node;
    while (!document.is(DomNode.DOCUMENT) && document.parent() != null) {
      document = document.parent();
    }
    return document.detail(ForcedColors.class);
  }

  /** The colour of the canvas. */
  public Color canvas() {
    return dark ? Color.BLACK : Color.WHITE;
  }
}
