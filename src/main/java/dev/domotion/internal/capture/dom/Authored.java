package dev.domotion.internal.capture.dom;

import java.util.List;
import java.util.Map;

/**
 * A {@link DomNode#detail} of each element in sight: what the page declared for it.
 *
 * @param blocks in the order of the cascade, the weakest first
 * @param marks the selection and the highlights in its own text
 * @param state whether it shows the focus, how far it has scrolled, and the value of a slider
 * @param complete false if it, or a style sheet of its document, could not be read
 * @param worklet a digest of the code of its document's paint worklet; empty if that is not known
 */
public record Authored(
    List<AuthorBlock> blocks,
    String marks,
    Map<String, String> state,
    boolean complete,
    String worklet) {}
