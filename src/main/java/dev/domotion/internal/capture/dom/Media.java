package dev.domotion.internal.capture.dom;

import org.jspecify.annotations.Nullable;

/**
 * A {@link DomNode#detail} of a canvas, a video, or an image whose natural size matters.
 *
 * @param frame the address of the pixels that it shows; empty for an image, and when unreadable
 * @param width its natural width in CSS pixels, after the density that {@code srcset} gave it
 * @param height its natural height
 * @param viewBox its computed {@code object-view-box}
 * @param calls what drew a 2D canvas, in a page that Domotion opened
 */
public record Media(
    String frame, double width, double height, String viewBox, @Nullable CanvasCalls calls) {}
