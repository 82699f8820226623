package dev.domotion.internal.verdict.facts;

import dev.domotion.internal.capture.dom.AuthorBlock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What produced an element's pixels, in terms that mean the same in every browser.
 *
 * @param blocks the author's declarations, the weakest first
 * @param marks the selection and the highlights in its own text
 * @param state by name: its attributes that paint, its images, its state and its scroll offset
 * @param unknown why all this may not account for its pixels; usually empty
 * @param spill how far its own text reaches beyond its box, in CSS pixels
 * @param canvas the calls that drew it, if it is a canvas and they are known
 * @param backendId Chromium's id for it in today's page; 0 in a baseline
 */
public record Provenance(
    List<AuthorBlock> blocks,
    String marks,
    Map<String, String> state,
    String unknown,
    int spill,
    @Nullable CanvasDrawing canvas,
    int backendId) {

  static final String RULES_UNREAD = "its style rules could not be read";

  /** That of an element that is not shown. */
  public static final Provenance NONE = of(0);

  /** In the state of a part of a control, for which its owner's provenance speaks. */
  public static final String PART = "part";

  static Provenance of(int backendId) {
    return new Provenance(List.of(), "", Map.of(), "", 0, null, backendId);
  }
}
