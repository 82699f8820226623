package dev.domotion.internal.draw.scene;

import dev.domotion.internal.support.css.Color;
import dev.domotion.internal.support.geom.Point;

/** A shadow of text or of a box. {@code blur} is CSS's radius: twice the standard deviation. */
public record Shadow(Color color, Point offset, double blur, double spread, boolean inset) {}
