package dev.domotion.internal.draw.style.text;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.support.geom.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lies on one line of a block.
 *
 * @param atoms the margin boxes of its images and inline blocks
 * @param last what ends it; null if that end never shows as selected
 */
public record Line(DomNode block, List<TextPiece> pieces, List<Rect> atoms, @Nullable End last) {
  /** A text node with the start of one of its boxes, or an element with zero. */
  public record End(DomNode node, int box) {}
}
