package dev.domotion.internal.capture.dom;

import java.util.List;

/**
 * A {@link DomNode#detail} of an {@code svg}, or of an element whose CSS refers into one.
 *
 * @param root the drawing; its references are the addresses in the element's CSS
 * @param definitions the gradients, patterns, clips, masks, filters and markers of the document
 */
public record InlineSvg(SvgTree root, List<SvgTree> definitions) {}
