package dev.domotion.internal.verdict.explain;

import dev.domotion.internal.capture.dom.AuthorBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What produced an element's pixels, in terms that mean the same in every browser.
 *
 * @param blocks the author's declarations, the weakest first
 * @param marks the selection and the highlights in its own text
 * @param state a digest of its attributes, its images' bytes and its state as a control
 * @param unknown why all this may not account for its pixels; usually empty
 * @param spill how far its own text reaches beyond its box, in CSS pixels
 * @param canvas the calls that drew it, if it is a canvas and they are known
 */
public record Provenance(
    List<AuthorBlock> blocks,
    String marks,
    String state,
    String unknown,
    int spill,
    @Nullable CanvasDrawing canvas) {

  static final String RULES_UNREAD = "its style rules could not be read";

  /** That of a pseudo-element or of a part of a control, for which its owner's speaks. */
  public static final Provenance NONE = new Provenance(List.of(), "", "", "", 0, null);
}
