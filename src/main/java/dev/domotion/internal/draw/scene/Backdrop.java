package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Rect;

/** The colour that the browser shows where a page paints nothing. */
public record Backdrop(Rect bounds, Color color) implements Node {}
