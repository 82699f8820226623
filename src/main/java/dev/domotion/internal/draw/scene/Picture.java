package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.geom.Rect;

/** An image that fills a rectangle, with hard edges between its pixels when {@code pixelated}. */
public record Picture(ImageRef image, Rect bounds, boolean pixelated) implements ContentPaint {}
