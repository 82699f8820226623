package dev.domotion.internal.capture.dom;

import java.util.List;

/**
 * A {@link DomNode#detail} of each element in sight: what the page declared for it.
 *
 * @param blocks in the order of the cascade, the weakest first
 * @param marks the selection and the highlights in its own text
 * @param focus whether it shows that it has the focus
 * @param complete false if it, or a style sheet of its document, could not be read
 * @param worklet a digest of the code of its document's paint worklet; empty if that is not known
 */
public record Authored(
    List<AuthorBlock> blocks, String marks, boolean focus, boolean complete, String worklet) {}
