package dev.domotion.internal.capture.dom;

/**
 * A {@link DomNode#detail} of a {@code foreignObject}.
 *
 * @param tree what stands for it in the drawing of its {@code svg}
 */
public record ForeignPlace(SvgTree tree) {}
