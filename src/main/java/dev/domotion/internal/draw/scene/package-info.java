/** The scene: typed, immutable records of what to draw, in paint order. No CSS string gets here. */
@NullMarked
package dev.domotion.internal.draw.scene;

import org.jspecify.annotations.NullMarked;
