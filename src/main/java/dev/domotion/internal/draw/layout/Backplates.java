package dev.domotion.internal.draw.layout;

import dev.domotion.internal.capture.dom.DomNode;
import dev.domotion.internal.capture.dom.ForcedColors;
import dev.domotion.internal.draw.scene.Node;
import dev.domotion.internal.draw.scene.Shape;
import dev.domotion.internal.support.geom.Rect;
import dev.domotion.internal.support.geom.RoundRect;
import java.util.ArrayList;
import java.util.List;

/**
 * The plates in the canvas colour that keep text readable in forced colours (CSS Color Adjust 1).
 */
final class Backplates {
  /** So many line breaks in a row begin a new plate. */
  private static final int PARAGRAPH_BREAKS = 2;

  private Backplates() {}

  /** Those behind the text on a block's own lines. */
  static List<Node> of(DomNode block, DocumentView view) {
    ForcedColors forced = ForcedColors.of(block);
    if (forced == null) {
      return List.of();
    }
    List<Rect> plates = new ArrayList<>();
    for (List<InlineContent.Item> paragraph : new InlineContent(block, view).paragraphs()) {
      int breaks = PARAGRAPH_BREAKS;
      for (InlineContent.Item item : paragraph) {
        if (item.isBreak()) {
          breaks++;
        } else if (!item.isAtom()) {
          Rect plate = breaks < PARAGRAPH_BREAKS ? plates.remove(plates.size() - 1) : Rect.EMPTY;
          plates.add(plate.union(item.box()));
          breaks = 0;
        }
      }
    }
    return plates.stream()
        .<Node>map(plate -> Shape.filled(RoundRect.of(plate).outline(), forced.canvas()))
        .toList();
  }
}
